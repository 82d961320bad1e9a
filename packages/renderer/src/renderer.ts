import { type Options, resolveOptions } from '@mermaid-press/config'
import { DiagramError } from '@mermaid-press/diagnostics'
import { NeedsBrowserError } from '@mermaid-press/drawing'
import { drawerFor } from './drawer.ts'

export interface RenderOptions {
  /** What a screen reader says in place of the picture. */
  alt?: string | undefined
}

export interface RenderResult {
  /** Holds both modes. It stands alone as a file and can be inlined. */
  svg: string
  width: number
  height: number
  /** Mermaid's name for the kind of diagram. */
  type: string
  /** Which Mermaid drew it, such as `'13.0.0'`. */
  mermaidVersion: string
  /** What was left out of the drawing, or could not be understood. */
  warnings: string[]
}

export interface Renderer {
  /** Rejects with a `DiagramError` if the diagram is wrong or cannot be drawn at build time. */
  render(source: string, options?: RenderOptions): Promise<RenderResult>
  /** Frees the workers' memory. An idle renderer never holds the process open, so this is optional. */
  close(): Promise<void>
}

/** Draws diagrams as SVG. Mermaid is loaded, in a worker thread, when the first diagram misses the cache. */
export function createRenderer(options?: Options): Renderer {
  const drawer = drawerFor(resolveOptions(options, { defaults: { fit: false } }))
  return {
    async render(source, { alt } = {}) {
      if (typeof source !== 'string') throw new TypeError("`render` takes the diagram's source as a string.")
      try {
        const { svg, width, height, type, mermaidVersion, messages } = await drawer.draw(source, { alt })
        const warnings = messages.flatMap(({ severity, message }) => (severity === 'warning' ? message : []))
        return { svg, width, height, type, mermaidVersion, warnings }
      } catch (error) {
        throw error instanceof NeedsBrowserError ? new DiagramError(needsBrowserMessage(error)) : error
      }
    },
    close: drawer.close,
  }
}

export const needsBrowserMessage = ({ message }: NeedsBrowserError): string =>
  `This diagram needs the reader's browser: ${message}`
