import { NOT_PROSE_TAGS } from '@mermaid-press/figure'
import { DomUtils, parseDocument } from 'htmlparser2'

export type Tree = ReturnType<typeof parseDocument>
export type Tag = ReturnType<typeof DomUtils.findAll>[number]

/** From `start` up to `end`, in the page's text. */
export interface Span {
  start: number
  end: number
}

export const parseHtml = (html: string): Tree => parseDocument(html, { withStartIndices: true, withEndIndices: true })

export const spanOf = ({ startIndex, endIndex }: Tag): Span => ({ start: startIndex ?? 0, end: (endIndex ?? 0) + 1 })

export const classesOf = ({ attribs }: Tag): string[] => (attribs.class ?? '').toLowerCase().split(/\s+/)

export const childTags = (parent: Tag | Tree): Tag[] => parent.children.filter((child) => 'attribs' in child)

export const tagsNamed = (name: string, parent: Tag | Tree): Tag[] =>
  DomUtils.findAll((tag) => tag.name === name, parent.children)

export function declaresUtf8(tree: Tree): boolean {
  return tagsNamed('meta', tree).some(({ attribs }) =>
    /^(.*charset=)?utf-?8$/i.test(attribs.charset ?? attribs.content ?? ''),
  )
}

export function proseOf(node: Tree | Tree['children'][number]): string {
  if (node.type === 'text') return node.data.trim()
  if (!('children' in node) || ('attribs' in node && NOT_PROSE_TAGS.includes(node.name))) return ''
  return node.children.map(proseOf).filter(Boolean).join(' ')
}

/** Decodes character references, and nothing else. */
export const decoded = (text: string): string => DomUtils.textContent(parseHtml(text.replaceAll('<', '&lt;')))
