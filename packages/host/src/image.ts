import type { ResolvedOptions } from '@mermaid-press/config'
import { DiagramError } from '@mermaid-press/diagnostics'
import { isEnglishIn } from '@mermaid-press/figure'
import { altOf, type Diagram, type Problem, problemsOf, warningsOf } from '@mermaid-press/markdown'
import { NeedsBrowserError, rendererFor } from '@mermaid-press/renderer'

/** The settings for one call of `press.drawImage`. */
export interface ImageSettings {
  /** Draws for this mode alone. Without it, the SVG holds both. */
  mode?: 'light' | 'dark' | undefined
  /**
   * The width to fit the diagram to, in pixels.
   *
   * @default the site's `columnWidth` option
   */
  columnWidth?: number | undefined
  /** The language of the page that will show the image. */
  lang?: string | undefined
}

/** A diagram as an SVG that stands alone. */
export interface DrawnImage {
  /** The SVG's markup. */
  svg: string
  /** The id of the `<svg>`, which begins every other id in it. */
  id: string
  /** The drawing's width in pixels. */
  width: number
  /** The drawing's height in pixels. */
  height: number
  /** The drawing for phones, where `fit` is `'responsive'` and the diagram needs one. */
  narrowSvg: string | undefined
  /** The diagram's name for screen readers. */
  name: string
  /** The diagram's description for screen readers. */
  description: string
  /** The name and the description in one text, for an `alt` attribute. */
  alt: string
}

export function drawImage(
  diagram: Diagram,
  { mode, columnWidth, lang }: ImageSettings,
  options: ResolvedOptions,
): Promise<{ image?: DrawnImage; problems: Problem[] }> {
  const { source, alt, version, fit } = diagram
  const asked = { alt, version, fit, mode, columnWidth, isEnglish: isEnglishIn({ lang }) }
  return orProblems(diagram, async () => {
    const drawing = await rendererFor(options).draw(source, asked)
    const { svg, id, width, height, name, description, narrow, messages } = drawing
    const image = { svg, id, width, height, narrowSvg: narrow?.svg, name, description, alt: altOf(drawing) }
    return { image, problems: warningsOf(messages, diagram) }
  })
}

export function drawText(diagram: Diagram, options: ResolvedOptions): Promise<{ text?: string; problems: Problem[] }> {
  return orProblems(diagram, async () => {
    const { text, messages } = await rendererFor(options).text(diagram.source)
    return { text, problems: warningsOf(messages, diagram) }
  })
}

async function orProblems<Drawn>(
  diagram: Diagram,
  draw: () => Promise<Drawn>,
): Promise<Drawn | { problems: Problem[] }> {
  try {
    return await draw()
  } catch (error) {
    if (error instanceof DiagramError) return { problems: problemsOf(error, diagram) }
    if (!(error instanceof NeedsBrowserError)) throw error
    const message = `This diagram cannot be drawn without a browser: ${error.message}`
    return { problems: [{ severity: 'error', rule: 'route', message, ...diagram.place }] }
  }
}
