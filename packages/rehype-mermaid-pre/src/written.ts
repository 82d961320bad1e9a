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

/** The Mermaid fences as the writer typed them, for when an earlier plugin has dropped what marked them. */
export function writtenFences(markdown: string): WrittenFence[] {
  const fences: WrittenFence[] = []
  if (!/mermaid/i.test(markdown)) return fences
  visitParents(fromMarkdown(markdown), 'code', ({ lang, value, meta, position }) => {
    if (isMermaidLanguage(lang)) fences.push({ source: value, meta: meta ?? '', position })
  })
  return fences
}
