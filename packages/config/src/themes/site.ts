import type { Mode } from '@mermaid-press/figure'
import type { Palette } from './variables.ts'

const [PAGE, INK, TINT] = ['var(--_page)', 'var(--_ink)', 'var(--_tint)']

/** Neighbours in a series lie far apart on the colour wheel. */
const TURNS = [180, 60, 240, 120, 300]

const mix = (from: string, to: string, share: number): string =>
  `color-mix(in srgb,${from},${to} ${Math.round(share * 100)}%)`

/** The series have a set lightness, so that a label reads on them whatever the accent. */
export const SITE_HUES = [
  'oklch(from var(--_accent) .64 min(c,.17) h/1)',
  ...TURNS.map((turn) => `oklch(from var(--_accent) .68 .14 calc(h + ${turn})/1)`),
]

/** Colours that the reader's browser works out from `SITE_VARIABLES`. */
export const sitePalette = (mode: Mode): Palette => ({
  background: PAGE,
  node: mix(PAGE, TINT, mode === 'dark' ? 0.2 : 0.13),
  border: 'var(--_border)',
  line: mix(PAGE, INK, 0.72),
  text: INK,
  tint: TINT,
  mix,
})
