import { fenceOf } from '@mermaid-press/host'
import { fromMarkdown } from 'mdast-util-from-markdown'
import type { Position } from 'unist'
import { visitParents } from 'unist-util-visit-parents'

export interface WrittenFence {
  source: string
  meta: string
  position: Position | undefined
}

/** A code block of any language. */
export interface WrittenCode extends WrittenFence {
  isMermaid: boolean
}

/**
 * The code blocks as the writer typed them, for when an earlier plugin has dropped what marked them. `findFences` will
 * not do: these must be just the blocks that remark found, indented ones too, and none of another dialect.
 */
export function writtenCode(markdown: string): WrittenCode[] {
  const blocks: WrittenCode[] = []
  if (!/mermaid/i.test(markdown)) return blocks
  visitParents(fromMarkdown(markdown), 'code', (code) => {
    blocks.push({ source: code.value, meta: code.meta ?? '', position: code.position, isMermaid: !!fenceOf(code) })
  })
  return blocks
}
