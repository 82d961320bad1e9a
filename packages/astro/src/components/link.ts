import type { Fence } from '@mermaid-press/host'

/** What the integration compiles into the site for the components. */
export interface Link {
  root: string
  /** Where to send diagrams from outside the integration's thread. A deployed server has no such address. */
  relayUrl: string | undefined
  /** For pages that a server renders on demand. */
  loader: string
  /** For those pages too: the viewer's script, and the site's `viewer` option. */
  viewer: { script: string; isOn: boolean }
  /** The HTML that styles the bars of `ContentEnhancer`. */
  codeStyleSheet: string
}

/** `name` stands for the file in ids and messages. */
export type DrawFunction = (fences: Fence[], name: string) => Promise<string[]>

export interface RelayRequest {
  root: string
  fences: Fence[]
  name: string
}

// Components are bundled with the site, so they share no module with the integration.
const KEY = Symbol.for('mermaid-press.astro')
const shared = globalThis as { [KEY]?: Map<string, DrawFunction> }
shared[KEY] ??= new Map()

/** By the site's root. Empty outside the thread that builds or develops the site. */
export const drawFunctions = shared[KEY]

/** The way to the integration's renderer from here, if there is one. */
export function findDrawFunction({ root, relayUrl }: Link): DrawFunction | undefined {
  if (drawFunctions.has(root) || !relayUrl) return drawFunctions.get(root)
  return async (fences, name) => {
    const body = JSON.stringify({ root, fences, name } satisfies RelayRequest)
    const response = await fetch(relayUrl, { method: 'POST', body })
    if (!response.ok) throw new Error(await response.text())
    return response.json()
  }
}
