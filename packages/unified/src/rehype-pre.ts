import type { Root } from 'hast'
import type { VFile } from 'vfile'
import { findMermaidBlocks } from './find.ts'

/** Turns Mermaid fences into `<pre class="mermaid">`, which highlighters leave alone. */
export function rehypeMermaidPre(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    for (const { element, source } of findMermaidBlocks(tree, file)) {
      const { id } = element.properties
      element.tagName = 'pre'
      element.properties = { className: ['mermaid'], ...(id ? { id } : {}) }
      element.children = [{ type: 'text', value: source }]
    }
  }
}
