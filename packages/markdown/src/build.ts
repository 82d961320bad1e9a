import { ConfigError, type ResolvedOptions } from '@mermaid-press/config'
import { type DiagramMessage, NeedsBrowserError, rendererFor } from '@mermaid-press/renderer'
import { hasCallback } from './callbacks.ts'
import type { Diagram, Page } from './fence.ts'
import { type Figure, fileFigure, inlineFigure } from './figure.ts'
import { withOwnIds } from './ids.ts'
import { enlargeLabel, type Language } from './language.ts'
import { linkPictures } from './pictures.ts'

/** The site's options, and what its host adds to them. */
export type PageOptions = ResolvedOptions & { ignoresCallbacks?: boolean }

const NO_PAGE_COLORS: DiagramMessage = {
  severity: 'info',
  message:
    'With `output: "file"`, a diagram cannot read the CSS variables of the page. It has their fallbacks, or else neutral colours. Set `output` to "inline" to follow the page.',
  isAboutSite: true,
}

const pageColorNotes = (svg: string): DiagramMessage[] => (/<style>[^<]*var\(/.test(svg) ? [NO_PAGE_COLORS] : [])

/** A built figure has no script to call the page's functions. */
export function refuseCallback({ source, version }: Diagram, options: PageOptions): void {
  if (options.ignoresCallbacks) return
  const isLoose = options.mermaid.shared.securityLevel === 'loose'
  // Mermaid 13 has no callbacks in a page either, and has said so.
  if ((version ?? options.mermaidVersion) === 13 || !hasCallback(source, isLoose)) return
  const proviso = isLoose ? '' : ', which runs only if `mermaid.securityLevel` is "loose"'
  throw new NeedsBrowserError(`it has a click callback${proviso}`)
}

/** Draws the page's diagram number `index`. Rejects as a `SiteRenderer` does. */
export async function buildFigure(
  diagram: Diagram,
  index: number,
  page: Page,
  language: Language,
  options: ResolvedOptions,
): Promise<{ figure: Figure; messages: DiagramMessage[]; readsClock: boolean }> {
  const { source, alt, fit, version = options.mermaidVersion } = diagram
  const { draw } = rendererFor(options)
  const asked = { alt, version, fit, isEnglish: language.isEnglish }
  // Drawn first, so that a diagram for the client has its mistakes and its size checked too, and that is cached.
  const drawing = await draw(source, { ...asked, mode: options.output === 'file' ? 'light' : undefined })
  refuseCallback(diagram, options)
  const { name, isEnglish, narrow, messages, readsClock } = drawing
  const words = { name, enlargeLabel: enlargeLabel({ ...language, isEnglish }, options.viewerLabels) }
  if (options.output === 'inline') {
    const frame = { ...words, widths: { main: drawing.width, narrow: narrow?.width } }
    const figure = inlineFigure(
      diagram,
      frame,
      withOwnIds(drawing, page, index),
      narrow && withOwnIds(narrow, page, index),
    )
    return { figure, messages, readsClock }
  }
  if (!options.assets) {
    throw new ConfigError(
      'mermaid-press: `output` is "file", but `assets` is not set. Set it to { dir, url }: where the SVG files go and where they are served.',
    )
  }
  const dark = await draw(source, { ...asked, mode: 'dark' })
  const { pictures, widths } = linkPictures({ light: drawing, dark }, options.assets)
  return {
    figure: fileFigure(diagram, { ...words, widths }, pictures),
    messages: [
      ...new Map(
        [...messages, ...dark.messages, ...pageColorNotes(drawing.svg)].map((each) => [each.message, each]),
      ).values(),
    ],
    readsClock,
  }
}
