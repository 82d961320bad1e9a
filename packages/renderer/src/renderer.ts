import { type Options, resolveOptions } from '@mermaid-press/config'
import { DiagramError } from '@mermaid-press/diagnostics'
import { NeedsBrowserError } from '@mermaid-press/drawing'
import { rendererFor } from './site-renderer.ts'

/** The options for one call of `render`. */
export interface RenderOptions {
  /** The name that a screen reader gives the diagram. By default, it is taken from the diagram itself. */
  alt?: string | undefined
}

/** A drawn diagram. */
export interface RenderResult {
  /**
   * The SVG, which works in both light and dark mode. You can save it as a file or put it inline in a page. The same
   * source always gives the same ids, so do not inline one result twice in a page.
   */
  svg: string
  /** The drawing's width in pixels. */
  width: number
  /** The drawing's height in pixels. */
  height: number
  /** Mermaid's name for the kind of diagram. */
  type: string
  /** Which Mermaid drew it, such as `'13.0.0'`. */
  mermaidVersion: string
  /** One message for each thing that was left out of the drawing, or could not be understood. */
  warnings: string[]
}

/** What `createRenderer` returns. */
export interface Renderer {
  /**
   * Draws one diagram. You can call it for many diagrams at once. It rejects with a `DiagramError` if the diagram has a
   * mistake or cannot be drawn at build time.
   */
  render(source: string, options?: RenderOptions): Promise<RenderResult>
  /** Frees the workers' memory. An idle renderer never holds the process open, so this is optional. */
  close(): Promise<void>
}

/**
 * Creates a renderer that turns a diagram's source into an SVG. It takes the same options as the plugins, except that
 * `fit` defaults to `false`. Mermaid is loaded in a worker thread, when the first diagram is not found in the cache.
 *
 * @example
 * const renderer = createRenderer({ theme: 'ocean' })
 * const { svg, width, height } = await renderer.render('flowchart LR\n  A --> B', { alt: 'A leads to B' })
 */
export function createRenderer(options?: Options): Renderer {
  const renderer = rendererFor(resolveOptions(options, { defaults: { fit: false } }))
  return {
    async render(source, { alt } = {}) {
      if (typeof source !== 'string') throw new TypeError("`render` takes the diagram's source as a string.")
      try {
        const { svg, width, height, type, mermaidVersion, messages } = await renderer.draw(source, { alt })
        const warnings = messages.flatMap(({ severity, message }) => (severity === 'warning' ? message : []))
        return { svg, width, height, type, mermaidVersion, warnings }
      } catch (error) {
        throw error instanceof NeedsBrowserError ? new DiagramError(needsBrowserMessage(error)) : error
      }
    },
    close: renderer.close,
  }
}

export const needsBrowserMessage = ({ message }: NeedsBrowserError): string =>
  `This diagram needs the reader's browser: ${message}`
