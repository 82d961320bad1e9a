import svgpath from 'svgpath'
import { numeral } from './numbers.ts'

type Segment = [string, ...number[]]

/** Mermaid's sketching library draws even straight edges as curves. */
function straighten([command, ...values]: Segment, x: number, y: number, tolerance: number): Segment[] | undefined {
  if (command !== 'C') return undefined
  const [x1 = 0, y1 = 0, x2 = 0, y2 = 0, toX = 0, toY = 0] = values
  const [dx, dy] = [toX - x, toY - y]
  const length = Math.hypot(dx, dy)
  const isOnLine = (px: number, py: number): boolean => {
    const along = ((px - x) * dx + (py - y) * dy) / length
    return Math.abs((px - x) * dy - (py - y) * dx) / length < tolerance && along >= 0 && along <= length
  }
  return isOnLine(x1, y1) && isOnLine(x2, y2) ? [['L', toX, toY]] : undefined
}

/** An arrowhead takes its angle from the step at the end, so rounding must not turn a short one. */
function hasShortEnd(segments: Segment[]): boolean {
  const numbers = segments.flatMap(([command, ...values]) => (/[MLCQ]/.test(command) ? values : []))
  return [numbers.slice(0, 4), numbers.slice(-4)].some(([a = 0, b = 0, c = 0, d = 0]) => Math.hypot(c - a, d - b) < 6)
}

export function shortPath(data: string, decimals: number, hasMarkers: boolean): string {
  const path = svgpath(data).abs()
  const segments = path.segments as Segment[]
  // The middle of an arc moves far when its radius moves a little.
  const digits = decimals + (/a/i.test(data) || (hasMarkers && hasShortEnd(segments)) ? 1 : 0)
  if (!/s/i.test(data)) path.iterate((segment, _at, x, y) => straighten(segment as Segment, x, y, 10 ** -digits / 2))

  let text = ''
  let last = ''
  for (const segment of path.round(digits).rel().round(digits).segments as Segment[]) {
    let [command, ...values] = segment
    if (command === 'l' && values.includes(0))
      [command, values] = values[1] === 0 ? ['h', [values[0] ?? 0]] : ['v', [values[1] ?? 0]]
    const written = values.map((value) => numeral(value, digits)).join(' ')
    text += command === last && !/m|z/i.test(command) ? ` ${written}` : command + written
    last = command
  }
  return text.replaceAll(' -', '-')
}
