import { childTags, decoded, type Span, spanOf, type Tag, tagsNamed } from '@mermaid-press/html'
import { DomUtils } from 'htmlparser2'

/**
 * Reads a `pre.mermaid` or `div.mermaid` as Mermaid does: tags in it are part of the source. Some generators leave
 * the text unescaped, so it need not be HTML at all, and its end is found in the page's text and not by the parser.
 */
export function readBare(
  tag: Tag,
  html: string,
  isFragment: boolean,
): { source: string; text: Span; end: number } | undefined {
  const isDrawn = 'data-processed' in tag.attribs || childTags(tag).some(({ name }) => name === 'svg')
  const start = tag.children[0]?.startIndex
  if (isDrawn || start == null) return undefined
  const closing =
    findClosing(tag.name, html, start) ?? (isFragment && { start: endOf(tag, html), end: endOf(tag, html) })
  if (!closing) return undefined

  const [first] = childTags(tag)
  const isWrapped = first?.name === 'code' && !html.slice(start, spanOf(first).start).trim()
  const inner = html.slice(isWrapped ? (first.children[0]?.startIndex ?? closing.start) : start, closing.start)
  const text = decoded(isWrapped ? inner.replace(/<\/code>\s*$/i, '') : inner)
  // No diagram starts with a tag, so a rich-text editor has wrapped the lines.
  const source = /^\s*</.test(text) ? DomUtils.textContent(tag) : withoutAddedTags(text)
  return { source: dedented(source), text: { start, end: closing.start }, end: closing.end }
}

/** The parser ends an element before the `>` of `</pre >`, and an unclosed one after its parent's closing tag. */
export function endOf(tag: Tag, html: string): number {
  const { end } = spanOf(tag)
  const closing = html.lastIndexOf('<', end - 1)
  const name = /^<\/([^\s>]+)/.exec(html.slice(closing, end))?.[1]?.toLowerCase()
  if (name === tag.name) return html.indexOf('>', closing) + 1 || html.length
  return name !== undefined && tagsNamed(name, tag).length === 0 ? closing : Math.min(end, html.length)
}

function findClosing(name: string, html: string, start: number): Span | undefined {
  const tags = new RegExp(`<${name}(?=[\\s>])|(</${name}\\s*>)`, 'gi')
  tags.lastIndex = start
  let depth = 0
  for (const { 1: closing, index } of html.matchAll(tags)) {
    if (!closing) depth++
    else if (depth-- === 0) return { start: index, end: index + closing.length }
  }
}

/** mermaid2 rewrites the page with a parser that takes `<<interface>>` for a tag, and closes it at the block's end. */
function withoutAddedTags(text: string): string {
  const isAdded = (name: string): boolean => text.includes(`<<${name}>`) || text.includes(`<<${name} `)
  return text.replace(/<\/([\w-]+)>/g, (closing, name) => (isAdded(name) ? '' : closing))
}

function dedented(text: string): string {
  const lines = text
    .trimEnd()
    .replace(/^\s*[\r\n]/, '')
    .split(/\r\n?|\n/)
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)))
  return lines.map((line) => line.slice(indent)).join('\n')
}
