import { type ResolvedOptions, resolveOptions } from '@mermaid-press/config'
import { DiagramError } from '@mermaid-press/diagnostics'
import { enlargeLabel, inlineFigure, withOwnIds } from '@mermaid-press/markdown'
import { drawerFor, NeedsBrowserError, needsBrowserMessage } from '@mermaid-press/renderer'
import type { Appearance } from '../options.ts'
import { type Embed, Mistake, metaOf } from './embed.ts'

// Workers belong to an options object, and a server passes a new one with each request.
const resolved = new Map<string, ResolvedOptions>()

/** The figure of diagram number `index` in the text that has this `id`. */
export async function buildDiagram(embed: Embed, appearance: Appearance, id: string, index: number): Promise<string> {
  const key = JSON.stringify(appearance)
  // A chat's diagrams seldom come twice, and would fill the disk.
  const options = resolved.get(key) ?? resolveOptions({ ...appearance, cache: false })
  resolved.set(key, options)
  const shown = { source: embed.source, ...metaOf(embed) }
  try {
    const { source, alt, version, fit } = shown
    const drawing = await drawerFor(options).draw(source, { alt, version, fit })
    const { narrow } = drawing
    const page = { path: undefined, text: id, root: options.root }
    const label = enlargeLabel({ isEnglish: drawing.isEnglish }, options.viewerLabels)
    const frame = { name: drawing.name, widths: { main: drawing.width, narrow: narrow?.width }, enlargeLabel: label }
    return inlineFigure(
      shown,
      frame,
      withOwnIds(drawing, page, index),
      narrow && withOwnIds(narrow, page, index),
    ).toHtml()
  } catch (error) {
    if (error instanceof NeedsBrowserError) throw new Error(needsBrowserMessage(error))
    if (!(error instanceof DiagramError)) throw error
    throw new Mistake([`Line ${error.line}: ${error.message}`, error.hint].filter(Boolean).join('\n'))
  }
}
