import type { ResolvedOptions } from '@mermaid-press/config'
import type { PdfAnswer } from '@mermaid-press/editor'
import { convert } from '@mermaid-press/image'
import * as v from 'valibot'
import { UsageError } from '../exit.ts'
import type { Route } from './server.ts'

const pdfRequest = v.object({ svg: v.pipe(v.string(), v.startsWith('<svg')) })

/** Makes the PDF that `render` would, of the drawing that the page shows. */
export const pdfRoute =
  ({ font }: ResolvedOptions): Route =>
  async (body): Promise<PdfAnswer> => {
    if (!v.is(pdfRequest, body)) throw new UsageError('This is not a request for a PDF.')
    const { bytes, warnings } = await convert(body.svg, 'pdf', { font })
    return { base64: Buffer.from(bytes).toString('base64'), warnings }
  }
