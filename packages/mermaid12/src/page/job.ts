import type { IconPackData } from '@mermaid-press/config/portable'
import type { Fit, OptionalSteps, ThemedConfig } from '@mermaid-press/drawing'
import type { Mode } from '@mermaid-press/figure'

/** One diagram to draw in one mode, with the site's settings. */
export interface PageJob extends ThemedConfig {
  /** For the SVG. No other id in the page may start with it. */
  id: string
  source: string
  mode: Mode
  alt: string | undefined
  caption: string | undefined
  /** Whether the name and the description may hold English words. Without it, the diagram's own labels decide. */
  isEnglish: boolean | undefined
  /** The element in the page whose width and background the drawing must suit. */
  place: HTMLElement
  /** Without it, the layout is Mermaid's own. */
  fit: Fit | undefined
  loadSteps(): Promise<OptionalSteps | undefined>
  fontFamily: string
  /** How many times a font that labels may use has arrived. */
  fontsLoaded: number
  contrast: boolean
  iconPacks: { prefix: string; load(): Promise<IconPackData> }[]
  /** Whether the default themes take the colours that they have in Mermaid 13. */
  matches13: boolean
}
