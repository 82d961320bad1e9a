import type { Converted, ConvertOptions } from './contract.ts'
import { plainSvg } from './plain.ts'
import { loadRasterizer } from './raster.ts'
import { outlinesOf, setText } from './text.ts'

export async function toPng(svg: string, options: ConvertOptions): Promise<Converted> {
  const warnings = new Set<string>()
  const root = plainSvg(svg, warnings)
  setText(root, options, warnings, outlinesOf)
  const rasterize = await loadRasterizer()
  return { bytes: rasterize(root, options.scale ?? 1), warnings: [...warnings] }
}
