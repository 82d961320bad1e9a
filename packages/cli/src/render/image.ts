import { BACKDROPS, NARROW_WIDTH } from '@mermaid-press/figure'
import type { Diagram, DrawnImage, Problem } from '@mermaid-press/host'
import { convert } from '@mermaid-press/image'
import type { Format, RenderFlags } from './flags.ts'
import type { Settings } from './settings.ts'

export interface Image {
  /** Absent for text. */
  drawing?: DrawnImage
  /** Absent if the diagram is wrong. */
  content?: string | Uint8Array
  problems: Problem[]
}

/** Rejects with a `TooLargeError` if the picture would not fit in memory. */
export async function imageOf(diagram: Diagram, format: Format, settings: Settings): Promise<Image> {
  const { flags, press } = settings
  if (format === 'txt') {
    const { text, problems } = await press.drawText(diagram)
    return text === undefined ? { problems } : { content: `${text}\n`, problems }
  }
  const mode = settings.mode ?? (format === 'svg' ? undefined : 'light')
  const columnWidth = flags.width ?? press.options.columnWidth
  const { fit: asked = press.options.fit } = diagram
  // A file holds one drawing, so `responsive` matters only where the column is itself a phone's.
  const fit = asked && columnWidth >= NARROW_WIDTH ? 'column' : asked
  const { image: drawing, problems } = await press.drawImage({ ...diagram, fit }, { mode, columnWidth })
  if (!drawing) return { problems }
  const svg = withBackground(drawing.svg, settings.background ?? (mode ? BACKDROPS[mode] : 'none'))
  const zoom = zoomOf(drawing, flags)
  if (format === 'svg') {
    return { drawing, content: resized(svg, drawing, zoom).replaceAll(drawing.id, flags.svgId ?? drawing.id), problems }
  }
  const scale = zoom * (format === 'png' ? (flags.scale ?? 1) : 1)
  const { bytes, warnings } = await convert(svg, format, { scale, font: press.options.font })
  const lost = warnings.map((message): Problem => ({ severity: 'warning', rule: 'diagram', message, ...diagram.place }))
  return { drawing, content: bytes, problems: [...problems, ...lost] }
}

function zoomOf({ width, height }: DrawnImage, flags: RenderFlags): number {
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

function resized(svg: string, { width, height }: DrawnImage, zoom: number): string {
  if (zoom === 1) return svg
  const [wide, high] = [width, height].map((side) => Number((side * zoom).toFixed(2)))
  return svg.replace(/width=".*?" height=".*?"/, `width="${wide}" height="${high}" style="width:${wide}px"`)
}
