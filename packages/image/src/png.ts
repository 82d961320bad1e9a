import type { Converted, ConvertOptions } from './contract.ts'
import { prepareImages } from './embedded/images.ts'
import { plainSvg } from './plain.ts'
import { loadRasterizer } from './raster.ts'
import { outlinesOf, setText } from './text.ts'

export async function toPng(svg: string, options: ConvertOptions): Promise<Converted> {
  const warnings = new Set<string>()
  const root = plainSvg(svg, warnings)
  // Twice the pixels keep an image sharp that lies between those of the PNG.
  await prepareImages(root, { options, warnings, density: 2 * (options.scale ?? 1) })
  setText(root, options, warnings, outlinesOf)
  const rasterize = await loadRasterizer()
  return { bytes: rasterize(root, options.scale ?? 1), warnings: [...warnings] }
}
