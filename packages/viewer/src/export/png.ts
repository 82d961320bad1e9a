import type { Size } from '../size.ts'

const SCALE = 2
// Past these, a canvas comes out blank in some browsers.
const LONGEST_SIDE = 16_384
const MOST_PIXELS = 4096 ** 2

/** What desktop browsers can draw. */
export const largestScale = ({ width, height }: Size): number => LONGEST_SIDE / Math.max(width, height)

const usualScale = (size: Size): number =>
  Math.min(SCALE, largestScale(size), Math.sqrt(MOST_PIXELS / (size.width * size.height)))

/** With no `scale`, the picture keeps to what a phone can draw. */
export async function toPng(url: string, size: Size, ground: string, scale = usualScale(size)): Promise<Blob> {
  const { width, height } = size
  const image = new Image()
  image.crossOrigin = 'anonymous'
  image.src = url
  await image.decode()
  const canvas = document.createElement('canvas')
  canvas.width = width * scale
  canvas.height = height * scale
  const context = canvas.getContext('2d') as CanvasRenderingContext2D
  context.fillStyle = ground
  context.fillRect(0, 0, canvas.width, canvas.height)
  context.drawImage(image, 0, 0, width * scale, height * scale)
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve))
  if (!png) throw new Error('The browser could not make a PNG')
  return png
}
