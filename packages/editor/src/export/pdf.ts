import type { Mode } from '@mermaid-press/figure'
import { largestScale, sizeOf, snapshotOf } from '@mermaid-press/viewer'
import { ask, NoServerError, page } from '../page.ts'
import type { PdfAnswer, PdfRequest } from '../protocol.ts'
import { svgAsShown } from './as-shown.ts'
import { bitmapPdfOf } from './bitmap-pdf.ts'

/** 384 dots an inch. */
const BITMAP_SCALE = 4

/** The command's vector PDF, or without the command one that holds a picture. `notes` say what it lacks. */
export async function pdfOf(svg: SVGSVGElement, mode: Mode): Promise<{ file: Blob; notes: string[] }> {
  async function picture(cause?: string) {
    const notes = cause ? [`${cause} This PDF holds a picture, with no text to select.`] : []
    return { file: await bitmapOf(svg, mode), notes }
  }
  if (!page.server) return picture()
  // Mermaid 12 sets math as HTML.
  if (svg.querySelector('foreignObject')) return picture('Only a browser can draw this math.')
  try {
    const { base64, warnings } = await ask<PdfAnswer>('pdf', { svg: svgAsShown(svg, mode) } satisfies PdfRequest)
    const bytes = Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))
    return { file: new Blob([bytes], { type: 'application/pdf' }), notes: warnings }
  } catch (error) {
    if (!(error instanceof Error)) throw error
    return picture(error instanceof NoServerError ? 'The command has ended.' : error.message)
  }
}

async function bitmapOf(svg: SVGSVGElement, mode: Mode): Promise<Blob> {
  const size = sizeOf(svg)
  return bitmapPdfOf(await snapshotOf(svg, { mode }).png(Math.min(BITMAP_SCALE, largestScale(size))), size)
}
