import type { IconPackData } from '@mermaid-press/config/portable'
import type { Parse } from '@mermaid-press/diagnostics'
import type { DiagramMessage, Fit, OptionalSteps, ThemedConfig } from '@mermaid-press/drawing'
import type { Mode } from '@mermaid-press/figure'
import type { Typeset } from '@mermaid-press/mermaid13'

/** The two ways to draw. 12 also stands for every older Mermaid. */
export type Major = 13 | 12

/** An icon pack that is fetched when a diagram first uses it. */
export interface LazyIconPack {
  prefix: string
  load(): Promise<IconPackData>
}

/** One diagram to draw in one mode, with the site's settings. */
export interface DrawRequest extends ThemedConfig {
  /** For the SVG. No other id in the page may start with it. */
  id: string
  source: string
  mode: Mode
  alt: string | undefined
  caption: string | undefined
  /** The element in the page whose width and background the drawing must suit. */
  place: HTMLElement
  /** Without it, the layout is Mermaid's own. */
  fit: Fit | undefined
  fontFamily: string
  /** How many times a font that labels may use has arrived. */
  fontsLoaded: number
  darkSelector: string
  contrast: boolean
  iconPacks: LazyIconPack[]
  loadMath: (() => Promise<Typeset>) | undefined
  loadSteps(): Promise<OptionalSteps | undefined>
}

export interface Drawn {
  kind: 'drawn'
  svg: SVGSVGElement
  name: string
  isEnglish: boolean
  /** Its natural width, in pixels. */
  width: number
  /** Whether Mermaid's own layout was too wide for the place. */
  wasTooWide: boolean
  /** A colour to paint behind an SVG that does not hold its own backdrop. */
  backdrop?: string | undefined
  messages: DiagramMessage[]
  /** Call this once the SVG is in `view`. With `isInteractive`, it gets its click callbacks and tooltips. */
  mount(view: HTMLElement, isInteractive: boolean): void
}

/** These are values and not errors, since the scripts of a page share no classes. */
export type Outcome =
  | Drawn
  /** `parse` is given if Mermaid 13 found the mistake. */
  | { kind: 'wrong'; error: unknown; parse?: Parse }
  /** A script did not load. */
  | { kind: 'unavailable'; error: unknown }
  /** A script is on its way, and the diagram will be tried again. */
  | { kind: 'postponed' }

export interface NeedsMermaid12 {
  kind: 'needsMermaid12'
  notes: DiagramMessage[]
}

/** Draws out of sight with one Mermaid. Calls must not overlap. `isAuto` is that of `OpenOptions`. */
export type ClientRenderer = (request: DrawRequest, isAuto: boolean) => Promise<Outcome | NeedsMermaid12>
