import type { Root } from 'hast'
import type { VFile } from 'vfile'
import { findMermaidBlocks } from './find.ts'

/**
 * A rehype plugin that turns Mermaid code blocks into `<pre class="mermaid">`, which syntax highlighters leave alone.
 * It draws nothing, so the page needs `mermaid-press/client-loader` or a Mermaid script of your own.
 *
 * @example
 * processor.use(rehypeMermaidPre).use(clientLoader, { assets: { dir: 'public/assets', url: '/assets' } })
 */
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
