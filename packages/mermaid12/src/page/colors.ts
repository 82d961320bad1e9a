import { BACKDROPS, type Mode, over, type Rgba } from '@mermaid-press/figure'
import { colorOnCanvas } from '@mermaid-press/graphics'

/** What is no colour, such as `none` or a gradient, comes out clear. */
export const toRgba = (color: string): Rgba => colorOnCanvas(color) ?? [0, 0, 0, 0]

/** The colour of the page at an element, from its own background and those round it. */
export function groundAt(element: Element | null, mode: Mode): Rgba {
  if (!element) return toRgba(BACKDROPS[mode])
  return over(toRgba(getComputedStyle(element).backgroundColor), groundAt(element.parentElement, mode))
}
