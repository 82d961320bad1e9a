import { fromMarkdown } from 'mdast-util-from-markdown'
import type { Position } from 'unist'
import { visitParents } from 'unist-util-visit-parents'

export interface WrittenFence {
  source: string
  meta: string
  position: Position | undefined
}

export const isMermaidLanguage = (language: unknown): boolean =>
  typeof language === 'string' && language.toLowerCase() === 'mermaid'

/** A code block of any language. */
export interface WrittenCode extends WrittenFence {
  isMermaid: boolean
}

/** The Mermaid fences as the writer typed them, for when an earlier plugin has dropped what marked them. */
export const writtenFences = (markdown: string): WrittenFence[] =>
  writtenCode(markdown).filter(({ isMermaid }) => isMermaid)

/** All the code blocks of a text that may hold a diagram. */
export function writtenCode(markdown: string): WrittenCode[] {
  const blocks: WrittenCode[] = []
  if (!/mermaid/i.test(markdown)) return blocks
  visitParents(fromMarkdown(markdown), 'code', ({ lang, value, meta, position }) => {
    blocks.push({ source: value, meta: meta ?? '', position, isMermaid: isMermaidLanguage(lang) })
  })
  return blocks
}
