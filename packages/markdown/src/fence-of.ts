import type { Code } from 'mdast'
import type { Fence } from './fence.ts'

/** Reads a `code` node of a Markdown tree (mdast). It gives `undefined` if the node's language is not Mermaid. */
export function fenceOf({ lang, value, meta, position }: Code): Fence | undefined {
  if (lang?.toLowerCase() !== 'mermaid') return undefined
  return { source: value, meta: meta ?? '', line: position?.start.line ?? 1, column: position?.start.column ?? 1 }
}
