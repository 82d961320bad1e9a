import { NARROW_WIDTH } from './markup.ts'

/** The natural widths of a figure's drawings, in pixels. */
export interface Widths {
  main: number
  narrow?: number | undefined
}

export const WIDTH_PROPERTY = '--mermaid-press-width'
export const NARROW_PROPERTY = '--mermaid-press-narrow'

/** A drawing that is shown at less than this share of its natural width gets the control that enlarges it. */
export const ENLARGE_BELOW = 0.7
/** A phone of 320 px, less its margins. */
const NARROWEST_FIGURE = 288

/** The declarations that tell our CSS a figure's widths. */
export const widthStyle = ({ main, narrow }: Widths): string =>
  `${WIDTH_PROPERTY}:${Math.round(main)}px${narrow ? `;${NARROW_PROPERTY}:${Math.round(narrow)}px` : ''}`

/** Whether any screen shows the figure small enough to need the control. */
export const mayNeedEnlarging = ({ main, narrow = main }: Widths): boolean =>
  narrow * ENLARGE_BELOW > NARROWEST_FIGURE || main * ENLARGE_BELOW > NARROW_WIDTH
