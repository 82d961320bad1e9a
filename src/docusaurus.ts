import { createRequire } from 'node:module'
import type { LoadContext, Plugin } from '@docusaurus/types'
import type { Options } from '@mermaid-press/host'

/**
 * A Docusaurus plugin that draws the Mermaid fences in the site's docs, blog and pages, and provides `@theme/Mermaid`.
 *
 * @example
 * export default { plugins: [['mermaid-press/docusaurus', { theme: 'site', fit: 'responsive' }]] }
 */
export default function mermaidPress(context: LoadContext, options: Options = {}): Plugin {
  // Docusaurus would compile all that this file imports to CommonJS, anew at each load. This way Node loads it, once.
  const plugin: typeof import('@mermaid-press/docusaurus') = createRequire(import.meta.url)('./docusaurus/plugin.js')
  return plugin.createPlugin(context, options)
}
