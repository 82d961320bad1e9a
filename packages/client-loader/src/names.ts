export { ERROR_CLASS } from '@mermaid-press/figure'

/** For hosts whose own script takes over every `pre.mermaid`. */
export const SOURCE_CLASS = 'mermaid-press-source'
export const SOURCE_SELECTOR = `pre.mermaid,div.mermaid,pre.${SOURCE_CLASS}`

/** On the figure: `waiting`, `loading`, `drawn`, `error`, or `unavailable` when Mermaid did not load. */
export const STATE_ATTRIBUTE = 'data-mermaid-state'
export const DRAWN_EVENT = 'mermaid-press:drawn'

export const DEFAULT_FONT = 'Arial, "Liberation Sans", Arimo, Helvetica, sans-serif'
