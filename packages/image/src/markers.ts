import { descendantsOf, type Shape, shape } from './shape.ts'

const ENDS = ['marker-start', 'marker-mid', 'marker-end']

/** A marker of SVG 2 may take its line's colour, and turn round at its start. Each such line gets one of its own. */
export function resolveMarkers(root: Shape): void {
  const all = descendantsOf(root)
  const isNew = (part: Shape): boolean => Object.values(part.attributes).some((value) => /^(context|auto)-/.test(value))
  const markers = all.filter((each) => each.tag === 'marker' && descendantsOf(each).some(isNew))
  const copies: Shape[] = []
  for (const { tag, attributes: line } of all) {
    if (tag === 'line') keepForMarkers(line)
    for (const end of ENDS) {
      const marker = structuredClone(markers.find(({ attributes }) => line[end] === `url(#${attributes.id})`))
      if (!marker) continue
      borrowPaint(marker, line)
      orient(marker, end === 'marker-start')
      marker.attributes.id = `marker-${copies.push(marker)}`
      line[end] = `url(#${marker.attributes.id})`
    }
  }
  root.children.unshift(shape('defs', {}, ...copies))
}

/** A sequence number is the marker of a line with no length and no stroke, which resvg would drop whole. */
function keepForMarkers(line: Shape['attributes']): void {
  if (!ENDS.some((end) => end in line)) return
  line.stroke ??= 'rgba(0,0,0,0)'
  if (line.x1 === line.x2 && line.y1 === line.y2) line.x2 = String(Number(line.x1 ?? 0) + 0.01)
}

function borrowPaint(marker: Shape, line: Shape['attributes']): void {
  for (const { attributes } of descendantsOf(marker)) {
    for (const name of ['fill', 'stroke']) {
      const [, paint] = attributes[name]?.split('context-') ?? []
      if (paint) attributes[name] = line[paint] ?? 'none'
    }
  }
}

function orient(marker: Shape, isAtStart: boolean): void {
  const { attributes, children } = marker
  if (attributes.orient !== 'auto-start-reverse') return
  attributes.orient = 'auto'
  if (!isAtStart) return
  // Turning about the middle of its box leaves the same parts clipped.
  const { viewBox, markerWidth = 3, markerHeight = 3, refX = 0, refY = 0 } = attributes
  const box = (viewBox ?? `0 0 ${markerWidth} ${markerHeight}`).trim().split(/[\s,]+/)
  const [left = 0, top = 0, width = 0, height = 0] = box.map(Number)
  const [x, y] = [2 * left + width, 2 * top + height]
  Object.assign(attributes, { refX: String(x - Number(refX)), refY: String(y - Number(refY)) })
  marker.children = [shape('g', { transform: `matrix(-1 0 0 -1 ${x} ${y})` }, ...children)]
}
