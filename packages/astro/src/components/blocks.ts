import { FIGURE_CLASS } from '@mermaid-press/figure'
import {
  childTags,
  findBlocks,
  parseHtml,
  type Span,
  spanOf,
  type Tag,
  type Tree,
  tagsNamed,
} from '@mermaid-press/host/html'
import { DomUtils } from 'htmlparser2'

export const CODE_CLASS = 'mermaid-press-code'

/** Components can be nested, and Markdown within one is drawn already. Expressive Code has its own label and button. */
const FINISHED = [FIGURE_CLASS, CODE_CLASS, 'expressive-code']

const classesOf = ({ attribs }: Tag): string[] => attribs.class?.split(/\s+/) ?? []
const isFinished = (tag: Tag): boolean => classesOf(tag).some((name) => FINISHED.includes(name))
const isListing = (tag: Tag): boolean =>
  tag.name === 'pre' || (tag.name === 'div' && classesOf(tag).includes('mermaid'))
const holds = ({ start, end }: Span, offset: number): boolean => start <= offset && offset < end

/**
 * The Mermaid blocks that the `html` command would draw, but for those within what is finished. Unlike a whole page,
 * a component's HTML may come from a rich-text editor or be cut short, so wrapped and unclosed blocks are read too.
 */
export function diagramBlocks(html: string): (Span & { source: string })[] {
  const { blocks, tree } = findBlocks(html)
  const finished = outermost(tree, isFinished).map(spanOf)
  const tags = new Map(listingTags(tree).map((tag) => [spanOf(tag).start, tag]))
  const found = blocks
    .filter(({ isMermaid, start }) => isMermaid && !finished.some((span) => holds(span, start)))
    .map(({ start, end, source }) => {
      const tag = tags.get(start)
      if (!tag) return { start, end, source }
      // No diagram starts with a tag.
      return { start, end: endOf(tag, html).end, source: /^\s*</.test(source) ? DomUtils.textContent(tag) : source }
    })
  const unclosed = [...tags]
    .filter(([start, tag]) => languageOf(tag) === 'mermaid' && !blocks.some((block) => holds(block, start)))
    .map(([start, tag]) => ({ start, ...endOf(tag, html), source: DomUtils.textContent(tag) }))
    .filter(({ isClosed }) => !isClosed)
  return [...found, ...unclosed].sort((a, b) => a.start - b.start)
}

/** Each `pre` or `div.mermaid` by itself: with a highlighter's wrappers, the copy button would take line numbers too. */
export const listings = (html: string): (Span & { language: string | undefined })[] =>
  listingTags(parseHtml(html)).map((tag) => ({
    start: spanOf(tag).start,
    end: endOf(tag, html).end,
    language: [...tagsNamed('code', tag), tag].map(languageOf).find(Boolean),
  }))

export function replaceBlocks(html: string, blocks: Span[], replacements: string[]): string {
  const parts = blocks.map(({ start }, index) => html.slice(blocks[index - 1]?.end ?? 0, start) + replacements[index])
  return parts.join('') + html.slice(blocks.at(-1)?.end ?? 0)
}

const listingTags = (tree: Tree): Tag[] =>
  outermost(tree, (tag) => isFinished(tag) || isListing(tag)).filter((tag) => !isFinished(tag))

const outermost = (parent: Tag | Tree, isWanted: (tag: Tag) => boolean): Tag[] =>
  childTags(parent).flatMap((tag) => (isWanted(tag) ? [tag] : outermost(tag, isWanted)))

/** The parser ends an element before the `>` of `</pre >`, and an unclosed one after its parent's closing tag. */
function endOf(tag: Tag, html: string): { end: number; isClosed: boolean } {
  const { end } = spanOf(tag)
  const closing = html.lastIndexOf('<', end - 1)
  const name = /^<\/([^\s>]+)/.exec(html.slice(closing, end))?.[1]?.toLowerCase()
  if (name === tag.name) return { end: html.indexOf('>', closing) + 1, isClosed: true }
  const isParents = name !== undefined && tagsNamed(name, tag).length === 0
  return { end: isParents ? closing : html.length, isClosed: false }
}

function languageOf(tag: Tag): string | undefined {
  const classes = classesOf(tag)
  if (classes.includes('mermaid')) return 'mermaid'
  const named = classes.map((name) => /^lang(?:uage)?-(.+)/.exec(name)?.[1]).find(Boolean)
  return named ?? tag.attribs['data-language'] ?? tag.attribs['data-lang']
}
