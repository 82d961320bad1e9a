import { BACKDROPS, NARROW_WIDTH } from '@mermaid-press/figure'
import { convert } from '@mermaid-press/image'
import type { Diagram } from '@mermaid-press/markdown'
import { type DiagramMessage, type Drawing, drawerFor } from '@mermaid-press/renderer'
import type { Format, RenderFlags } from '../commands/render.ts'
import type { Settings } from './settings.ts'

export interface Image {
  /** Absent for text. */
  drawing?: Drawing
  content: string | Uint8Array
  messages: DiagramMessage[]
}

/** Rejects as a `Drawer` does, or with a `TooLargeError`. */
export async function imageOf(diagram: Diagram, format: Format, settings: Settings): Promise<Image> {
  const { source, alt, version } = diagram
  const { flags, options } = settings
  if (format === 'txt') {
    const { text, messages } = await drawerFor(options).text(source)
    return { content: `${text}\n`, messages }
  }
  const mode = settings.mode ?? (format === 'svg' ? undefined : 'light')
  const drawing = await drawerFor(options).draw(source, { alt, mode, version, ...fitOf(diagram, settings) })
  const svg = withBackground(drawing.svg, settings.background ?? (mode ? BACKDROPS[mode] : 'none'))
  const zoom = zoomOf(drawing, flags)
  if (format === 'svg') {
    const content = resized(svg, drawing, zoom).replaceAll(drawing.id, flags.svgId ?? drawing.id)
    return { drawing, content, messages: drawing.messages }
  }
  const scale = zoom * (format === 'png' ? (flags.scale ?? 1) : 1)
  const { bytes, warnings } = await convert(svg, format, { scale, font: options.font })
  const messages = warnings.map((message): DiagramMessage => ({ severity: 'warning', message }))
  return { drawing, content: bytes, messages: [...drawing.messages, ...messages] }
}

/** A file holds one drawing, so `responsive` matters only where the column is itself a phone's. */
function fitOf(diagram: Diagram, { flags, options }: Settings): Pick<Diagram, 'fit'> & { columnWidth: number } {
  const columnWidth = flags.width ?? options.columnWidth
  const { fit = options.fit } = diagram
  return { fit: fit && columnWidth >= NARROW_WIDTH ? 'column' : fit, columnWidth }
}

function zoomOf({ width, height }: Drawing, flags: RenderFlags): number {
  const wanted = flags.size ? flags.size / Math.max(width, height) : 1
  return Math.min(wanted, (flags.width ?? Infinity) / width, (flags.height ?? Infinity) / height)
}

// The two functions below edit the start of an SVG, which the renderer always writes in the same form.

function withBackground(svg: string, color: string): string {
  if (color === 'none') return svg
  const [x, y, width, height] = /viewBox="(.*?)"/.exec(svg)?.[1]?.split(' ') ?? []
  return svg.replace(
    '</style>',
    `$&<rect x="${x}" y="${y}" width="${width}" height="${height}" style="fill:${color}"/>`,
  )
}

function resized(svg: string, { width, height }: Drawing, zoom: number): string {
  if (zoom === 1) return svg
  const [wide, high] = [width, height].map((side) => Number((side * zoom).toFixed(2)))
  return svg.replace(/width=".*?" height=".*?"/, `width="${wide}" height="${high}" style="width:${wide}px"`)
}
