// Runs in the thread that draws for hosts which cannot await.
import type { ResolvedOptions } from '@mermaid-press/config'
import { asHtml, type DrawnPage, drawPage } from '../draw.ts'
import type { Request } from './protocol.ts'

let last: { press: number; options: ResolvedOptions } | undefined

export function draw({ press, options, fences, page }: Request): Promise<DrawnPage> {
  if (last?.press !== press) last = { press, options }
  return drawPage(fences, page, last.options, asHtml)
}
