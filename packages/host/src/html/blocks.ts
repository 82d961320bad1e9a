import { FIGURE_CLASS } from '@mermaid-press/figure'
import { childTags, classesOf, parseHtml, type Span, spanOf, type Tag, type Tree, tagsNamed } from '@mermaid-press/html'
import { endOf, readBare } from './bare.ts'

/** A block of code in HTML. `start` and `end` are offsets in the text, and take in a highlighter's wrappers. */
export interface HtmlCodeBlock {
  /** The offset where the block starts. */
  start: number
  /** The offset where the block ends. */
  end: number
  /** The code as it was typed, with no line numbers. */
  source: string
  /** Whether the markup says so. A highlighter may have dropped the language. */
  isMermaid: boolean
  /** The language that the markup names, if any. */
  language: string | undefined
  /** The block's `id` attribute, if it has one. */
  id: string | undefined
  /** Where the element that holds the code is, without the wrappers. */
  inner: { start: number; end: number }
}

interface Search {
  html: string
  skipped: string[]
  isFragment: boolean
  blocks: HtmlCodeBlock[]
}

const INERT = ['template', 'textarea', 'noscript', 'svg', 'code']
const WRAPPERS = ['highlight', 'codehilite', 'highlighter-rouge', 'highlighttable', 'codehilitetable']
const LINE_NUMBERS = ['linenos', 'lineno', 'ln', 'lnt']

interface SearchSettings {
  /** Elements with one of these classes are passed over. */
  skip?: string[]
  /**
   * Set it for HTML that may have been cut short, such as an excerpt, to read a Mermaid block that is never closed.
   * In a whole page, such a block would take in the content after it.
   * @default false
   */
  isFragment?: boolean
}

/** Finds the code blocks of an HTML page or fragment, in order. It passes over figures that are drawn already. */
export function findBlocks(html: string, { skip = [], isFragment = false }: SearchSettings = {}): HtmlCodeBlock[] {
  const search: Search = { html, skipped: [FIGURE_CLASS, ...skip], isFragment, blocks: [] }
  let parsed = html
  for (;;) {
    const unescaped = collect(parseHtml(parsed), search)
    if (!unescaped) return search.blocks
    // A `<` in the diagram has misled the parser about the rest of the page.
    parsed =
      parsed.slice(0, unescaped.start) + ' '.repeat(unescaped.end - unescaped.start) + parsed.slice(unescaped.end)
  }
}

/** Adds the blocks that are new. Stops at one whose end the parser missed, and gives the span of its text. */
function collect(parent: Tag | Tree, search: Search): Span | undefined {
  const { html, skipped, isFragment, blocks } = search
  for (const tag of childTags(parent)) {
    const classes = classesOf(tag)
    if (INERT.includes(tag.name) || classes.some((name) => skipped.includes(name))) continue
    const span = spanOf(tag)
    const isBare = ['pre', 'div'].includes(tag.name) && classes.includes('mermaid') && !wrapsCode(tag)
    if (!isBare && !isCode(tag)) {
      const unescaped = collect(tag, search)
      if (unescaped) return unescaped
    } else if (span.start < (blocks.at(-1)?.end ?? 0)) continue
    else if (!isBare) blocks.push(highlightedBlock(tag, html))
    else {
      const bare = readBare(tag, html, isFragment)
      if (!bare) continue
      const inner = { ...span, end: bare.end }
      blocks.push({ ...inner, inner, source: bare.source, isMermaid: true, language: 'mermaid', id: tag.attribs.id })
      if (bare.end !== span.end) return bare.text
    }
  }
}

function wrapsCode(tag: Tag): boolean {
  const first = tag.children.find((child) => 'attribs' in child || textOf(child).trim())
  return tag.name === 'div' && first?.type === 'tag' && tagsNamed('pre', tag).length > 0
}

function isCode(tag: Tag): boolean {
  if (tag.name === 'pre') return true
  if (!classesOf(tag).some((name) => WRAPPERS.includes(name))) return false
  // The class may be a site's own, on a box of prose. A highlighter's holds only code, its numbers and its title.
  const holdsOnlyCode = (each: Tag): boolean =>
    each.name === 'pre' ||
    classesOf(each).includes('filename') ||
    (/^(div|figure|table|tbody|tr|td|th)$/.test(each.name) &&
      each.children.every((child) => ('attribs' in child ? holdsOnlyCode(child) : !textOf(child).trim())))
  const code = tagsNamed('pre', tag).filter((pre) => !/^[\d\s]*$/.test(textOf(pre)))
  return code.length === 1 && holdsOnlyCode(tag)
}

function highlightedBlock(tag: Tag, html: string): HtmlCodeBlock {
  // Where line numbers have a column of their own, it comes first.
  const pre = tagsNamed('pre', tag).at(-1) ?? tag
  const code = childTags(pre).find(({ name }) => name === 'code')
  const languages = [...tagsNamed('code', tag), pre, tag].flatMap(languagesOf)
  const isMermaid = languages.some((name) => name.toLowerCase() === 'mermaid')
  const source = textOf(code ?? pre).replace(/\r\n?/g, '\n')
  const spanFor = (each: Tag): Span => ({ start: spanOf(each).start, end: endOf(each, html) })
  return {
    ...spanFor(tag),
    inner: spanFor(pre),
    source: source.trimEnd(),
    isMermaid,
    language: languages[0],
    id: tag.attribs.id,
  }
}

function languagesOf({ attribs }: Tag): string[] {
  const classes = attribs.class?.split(/\s+/) ?? []
  const named = classes.map((name) => /^(?:lang(?:uage)?-|(?=mermaid$))(.+)/i.exec(name)?.[1])
  return [...named, attribs['data-language'], attribs['data-lang']].flatMap((name) => name || [])
}

function textOf(node: Tag['children'][number]): string {
  if (!('attribs' in node)) return node.type === 'text' ? node.data : ''
  // Hugo's line numbers have no class when its styles are inline.
  const isNumber =
    classesOf(node).some((name) => LINE_NUMBERS.includes(name)) || /user-select: ?none/.test(node.attribs.style ?? '')
  if (isNumber && node.name === 'span') return ''
  return node.name === 'br' ? '\n' : node.children.map(textOf).join('')
}
