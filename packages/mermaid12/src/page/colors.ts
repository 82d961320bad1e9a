import { BACKDROPS, type Mode, over, type Rgba } from '@mermaid-press/figure'

const colors = new Map<string, Uint8ClampedArray>()
let canvas: OffscreenCanvasRenderingContext2D | null | undefined

/** A canvas reads every notation of colour. What is no colour, such as `none` or a gradient, comes out clear. */
export function toRgba(color: string): Rgba {
  canvas ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })
  if (canvas && !colors.has(color)) {
    canvas.clearRect(0, 0, 1, 1)
    canvas.fillStyle = '#0000'
    canvas.fillStyle = color
    canvas.fillRect(0, 0, 1, 1)
    colors.set(color, canvas.getImageData(0, 0, 1, 1).data)
  }
  const [red = 0, green = 0, blue = 0, alpha = 0] = colors.get(color) ?? []
  return [red, green, blue, alpha / 255]
}

/** The colour of the page at an element, from its own background and those round it. */
export function groundAt(element: Element | null, mode: Mode): Rgba {
  if (!element) return toRgba(BACKDROPS[mode])
  return over(toRgba(getComputedStyle(element).backgroundColor), groundAt(element.parentElement, mode))
}
