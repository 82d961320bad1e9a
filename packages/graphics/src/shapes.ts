export type Geometry = Record<string, number>

export function shapeAsPath(name: string, geometry: Geometry): string {
  const { x = 0, y = 0, width, height, cx = 0, cy = 0, r, rx = r, ry = r, x1, y1, x2, y2 } = geometry
  if (name === 'line') return `M${x1} ${y1}L${x2} ${y2}`
  if (name === 'rect') return width && height ? `M${x} ${y}h${width}v${height}h${-width}Z` : ''
  return rx && ry ? `M${cx - rx} ${cy}a${rx} ${ry} 0 1 0 ${2 * rx} 0a${rx} ${ry} 0 1 0 ${-2 * rx} 0Z` : ''
}

/** Empty if the list holds something that is not a number. */
export function pointsAsPath(name: 'polygon' | 'polyline', list: string): string {
  const points = list.match(/[^\s,]+/g) ?? []
  if (points.length < 2 || !points.every((point) => Number.isFinite(Number(point)))) return ''
  return `M${points.slice(0, points.length & ~1).join(' ')}${name === 'polygon' ? 'Z' : ''}`
}
