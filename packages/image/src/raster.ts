import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { initWasm, Resvg, type ResvgRenderOptions } from '@resvg/resvg-wasm'
import { TooLargeError } from './contract.ts'
import { type Shape, shape, writeSvg } from './shape.ts'

/** Four bytes each, several times over, in the 4 GB that WebAssembly can have. */
const MOST_PIXELS = 150e6
const LONGEST_IMAGE_SIDE = 4096

let started: Promise<void> | undefined

/** Gives the function that makes a PNG of an SVG with no text. */
export async function loadRasterizer(): Promise<(root: Shape, scale: number) => Uint8Array> {
  started ??= initWasm(readFile(createRequire(import.meta.url).resolve('@resvg/resvg-wasm/index_bg.wasm')))
  await started
  return rasterize
}

function rasterize(root: Shape, scale: number): Uint8Array {
  const pixels = (side: string): number => Math.max(1, Math.round(Number(root.attributes[side]) * scale))
  const [width, height] = [pixels('width'), pixels('height')]
  if (width * height > MOST_PIXELS) {
    throw new TooLargeError(
      `A PNG of ${width} by ${height} pixels is too large. Lower the scale, or make an SVG or a PDF`,
    )
  }
  // Stretching by part of a pixel leaves no clear strip at an edge.
  const size = { width: String(width), height: String(height), preserveAspectRatio: 'none' }
  return render(writeSvg({ ...root, attributes: { ...root.attributes, ...size } }), {}, (image) => image.asPng())
}

/** The room for an image. A side that is not a number stands for the image's own. */
export interface Box {
  width: number
  height: number
  /** Pixels for each unit. */
  density: number
  /** Set if the image covers the box, and does not fit within it. */
  isFilled: boolean
}

/** A PNG of any SVG, sharp enough for its box. Like `isBlank`, it needs the rasterizer to be loaded. */
export function rasterizeToFit(svg: string, box: Box, fontBuffers: Uint8Array[]): Uint8Array {
  const parsed = new Resvg(svg)
  const { width, height } = parsed
  parsed.free()
  const fit = (box.isFilled ? Math.max : Math.min)(box.width / width || 1, box.height / height || 1)
  const value = Math.min(fit * box.density, LONGEST_IMAGE_SIDE / Math.max(width, height))
  return render(svg, { fitTo: { mode: 'zoom', value }, font: { fontBuffers } }, (image) => image.asPng())
}

/** Whether nothing of an image is drawn. */
export function isBlank(href: string): boolean {
  const size = { width: 64, height: 64 }
  const image = shape('image', { ...size, href, preserveAspectRatio: 'none' })
  const svg = writeSvg(shape('svg', { xmlns: 'http://www.w3.org/2000/svg', ...size }, image))
  return render(svg, {}, ({ pixels }) => pixels.every((value) => value === 0))
}

type Rendered = ReturnType<InstanceType<typeof Resvg>['render']>

function render<Result>(svg: string, options: ResvgRenderOptions, read: (image: Rendered) => Result): Result {
  const parsed = new Resvg(svg, options)
  const image = parsed.render()
  try {
    return read(image)
  } finally {
    image.free()
    parsed.free()
  }
}
