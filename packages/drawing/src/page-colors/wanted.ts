import type { ThemedConfig } from '../engine.ts'

const UNKNOWN_TO_MERMAID = /\b(?:var|color|color-mix|light-dark|hwb|(?:ok)?l(?:ab|ch))\(|\(from\s/i

/** A quick test, so that the code for such colours loads only where it may be needed. */
export const mayHoldPageColors = (given: string | ThemedConfig['mermaid']): boolean =>
  UNKNOWN_TO_MERMAID.test(typeof given === 'string' ? given : JSON.stringify(given))
