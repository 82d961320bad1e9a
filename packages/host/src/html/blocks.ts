import { FIGURE_CLASS } from '@mermaid-press/figure'
import { readBare } from './bare.ts'
import { childTags, classesOf, parseHtml, type Span, spanOf, type Tag, type Tree, tagsNamed } from './tree.ts'

/** A block of code in a page, with the wrappers that a highlighter gave it. */
export interface Block extends Span {
  source: string
  /** Whether the markup says so. A highlighter may have dropped the language. */
  isMermaid: boolean
  id: string | undefined
}

const INERT = ['template', 'textarea', 'noscript', 'svg', 'code']
const WRAPPERS = ['highlight', 'codehilite', 'highlighter-rouge', 'highlighttable', 'codehilitetable']
const LINE_NUMBERS = ['linenos', 'lineno', 'ln', 'lnt']

/** The code blocks of a page, in order, but for those that are figures already. */
export function findBlocks(html: string): { blocks: Block[]; tree: Tree } {
  const blocks: Block[] = []
  let parsed = html
  for (;;) {
    const tree = parseHtml(parsed)
    const unescaped = collect(tree, html, blocks)
    if (!unescaped) return { blocks, tree }
    // A `<` in the diagram has misled the parser about the rest of the page.
    parsed =
      parsed.slice(0, unescaped.start) + ' '.repeat(unescaped.end - unescaped.start) + parsed.slice(unescaped.end)
  }
}

/** Adds the blocks that are new. Stops at one whose end the parser missed, and gives the span of its text. */
function collect(parent: Tag | Tree, html: string, blocks: Block[]): Span | undefined {
  for (const tag of childTags(parent)) {
    const classes = classesOf(tag)
    if (INERT.includes(tag.name) || classes.includes(FIGURE_CLASS)) continue
    const span = spanOf(tag)
    const isBare = ['pre', 'div'].includes(tag.name) && classes.includes('mermaid') && !wrapsCode(tag)
    if (!isBare && !isCode(tag)) {
      const unescaped = collect(tag, html, blocks)
      if (unescaped) return unescaped
    } else if (span.start < (blocks.at(-1)?.end ?? 0)) continue
    else if (!isBare) blocks.push(highlightedBlock(tag))
    else {
      const bare = readBare(tag, html)
      if (!bare) continue
      blocks.push({ ...span, end: bare.end, source: bare.source, isMermaid: true, id: tag.attribs.id })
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

function highlightedBlock(tag: Tag): Block {
  // Where line numbers have a column of their own, it comes first.
  const pre = tagsNamed('pre', tag).at(-1) ?? tag
  const code = childTags(pre).find(({ name }) => name === 'code')
  const isMermaid = [tag, ...tagsNamed('code', tag), pre].some(namesMermaid)
  const source = textOf(code ?? pre).replace(/\r\n?/g, '\n')
  return { ...spanOf(tag), source: source.trimEnd(), isMermaid, id: tag.attribs.id }
}

function namesMermaid(tag: Tag): boolean {
  const { 'data-lang': short, 'data-language': long } = tag.attribs
  return [...classesOf(tag), short, long].some((name) => /^(lang(uage)?-)?mermaid$/i.test(name ?? ''))
}

function textOf(node: Tag['children'][number]): string {
  if (!('attribs' in node)) return node.type === 'text' ? node.data : ''
  // Hugo's line numbers have no class when its styles are inline.
  const isNumber =
    classesOf(node).some((name) => LINE_NUMBERS.includes(name)) || /user-select: ?none/.test(node.attribs.style ?? '')
  if (isNumber && node.name === 'span') return ''
  return node.name === 'br' ? '\n' : node.children.map(textOf).join('')
}
