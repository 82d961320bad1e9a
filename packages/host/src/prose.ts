import { NOT_PROSE_TAGS } from '@mermaid-press/figure'
import type { Root, RootContent } from 'hast'

export function proseOfTree(node: Root | RootContent): string {
  if (node.type === 'text') return node.value
  if (!('children' in node) || (node.type === 'element' && NOT_PROSE_TAGS.includes(node.tagName))) return ''
  return node.children.map(proseOfTree).join(' ')
}
