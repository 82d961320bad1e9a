import type { Fence } from '@mermaid-press/markdown'

/** What the integration compiles into the site for the components. */
export interface Link {
  root: string
  /** For pages that a server renders on demand. */
  loader: string
  /** For those pages too: the viewer's script, and the site's `viewer` option. */
  viewer: { script: string; isOn: boolean }
  /** The HTML that styles the bars of `ContentEnhancer`. */
  codeStyleSheet: string
}

/** `name` and `text` stand for the file in messages. */
type Press = (fences: Fence[], name: string, text: string) => Promise<string[]>

// Components are bundled with the site, so they share no module with the integration.
const KEY = Symbol.for('mermaid-press.astro')
const shared = globalThis as { [KEY]?: Map<string, Press> }
shared[KEY] ??= new Map()

/** By the site's root. Empty outside the process that builds or develops the site. */
export const presses = shared[KEY]
