import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { initWasm, Resvg } from '@resvg/resvg-wasm'
import { TooLargeError } from './contract.ts'
import { type Shape, writeSvg } from './shape.ts'

/** Four bytes each, several times over, in the 4 GB that WebAssembly can have. */
const MOST_PIXELS = 150e6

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
  const parsed = new Resvg(writeSvg({ ...root, attributes: { ...root.attributes, ...size } }))
  const image = parsed.render()
  try {
    return image.asPng()
  } finally {
    image.free()
    parsed.free()
  }
}
