import type { Converted, ConvertOptions } from './contract.ts'

export { type Converted, type ConvertOptions, TooLargeError } from './contract.ts'

/** Turns an SVG of the renderer's into another format. If it holds both modes, the light one is taken. */
export async function convert(svg: string, format: 'png' | 'pdf', options: ConvertOptions = {}): Promise<Converted> {
  return format === 'png'
    ? (await import('./png.ts')).toPng(svg, options)
    : (await import('./pdf.ts')).toPdf(svg, options)
}
