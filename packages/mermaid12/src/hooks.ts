import type { IconPackData } from '@mermaid-press/config'

/** Where the engine and the patched Mermaid meet. */
export const hooks = {
  packWith: (_prefix: string, _name: string): IconPackData | undefined => undefined,
  /** Throws if a diagram may not have so many shapes. */
  admit: (_shapes: number): void => {},
  /** Set by Mermaid. Gives a function that does again, at once, what the last `initialize` did. */
  keepSetUp: undefined as (() => () => void) | undefined,
}
