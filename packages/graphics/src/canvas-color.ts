import type { Rgba } from './color.ts'
import { remembered } from './remembered.ts'

let canvas: OffscreenCanvasRenderingContext2D | null | undefined

/** In a browser, a canvas reads every notation of colour. Undefined for what is no colour. */
export const colorOnCanvas = remembered((color: string): Rgba | undefined => {
  canvas ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })
  if (!canvas || !CSS.supports('color', color)) return undefined
  canvas.clearRect(0, 0, 1, 1)
  canvas.fillStyle = '#0000'
  canvas.fillStyle = color
  canvas.fillRect(0, 0, 1, 1)
  const [red = 0, green = 0, blue = 0, alpha = 0] = canvas.getImageData(0, 0, 1, 1).data
  return [red, green, blue, alpha / 255]
})
