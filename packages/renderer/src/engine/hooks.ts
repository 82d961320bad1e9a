import type { IconPackData } from '@mermaid-press/config'

/** What the patched Mermaid calls. */
export const hooks = {
  packWith: (_prefix: string, _name: string): IconPackData | undefined => undefined,
}
