import { createRequire } from 'node:module'
import type { LoadContext, Plugin } from '@docusaurus/types'
import type { Options } from '@mermaid-press/host'

/** Draws the Mermaid fences of a Docusaurus site's docs, blog and pages, and provides `@theme/Mermaid`. */
export default function mermaidPress(context: LoadContext, options: Options = {}): Plugin {
  // Docusaurus would compile all that this file imports to CommonJS, anew at each load. This way Node loads it, once.
  const plugin: typeof import('@mermaid-press/docusaurus') = createRequire(import.meta.url)('./docusaurus/plugin.js')
  return plugin.createPlugin(context, options)
}
