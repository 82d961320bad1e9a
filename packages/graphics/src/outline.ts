import svgpath from 'svgpath'
import type { Point } from './matrix.ts'
import type { Rect } from './rect.ts'
import { remembered } from './remembered.ts'

/** A line's two points, or a cubic curve's four. */
type Segment = Point[]
/** The segments of each subpath. */
export type Outline = Segment[][]

const parsed = remembered((data: string) => svgpath(data).abs(), 200)

/** A command of path data, and its values. */
export type PathCommand = [string, ...number[]]

/** Calls back with each command in absolute coordinates, and the point that it starts from. */
export function eachCommand(data: string, visit: (command: PathCommand, x: number, y: number) => void): void {
  parsed(data).iterate((command, _index, x, y) => void visit(command as PathCommand, x, y))
}

export function parseOutline(data: string): Outline {
  const outline: Outline = []
  let start: Point = { x: 0, y: 0 }
  const add = (...points: Point[]): void => void outline.at(-1)?.push(points)
  const path = /[ast]/i.test(data) ? svgpath.from(parsed(data)).unarc().unshort() : parsed(data)
  path.iterate((segment, _index, x, y) => {
    const from = { x, y }
    const point = (at: number): Point => ({ x: segment[at] as number, y: segment[at + 1] as number })
    const towards = (end: Point, { x, y }: Point): Point => ({ x: (end.x + 2 * x) / 3, y: (end.y + 2 * y) / 3 })
    switch (segment[0]) {
      case 'M':
        start = point(1)
        return void outline.push([])
      case 'L':
        return add(from, point(1))
      case 'H':
        return add(from, { x: segment[1], y })
      case 'V':
        return add(from, { x, y: segment[1] })
      case 'C':
        return add(from, point(1), point(3), point(5))
      case 'Q':
        return add(from, towards(from, point(1)), towards(point(3), point(1)), point(3))
      default:
        return add(from, start)
    }
  })
  return outline
}

type Cubic = [number, number, number, number]

type Curve = [Point, Point, Point, Point]

const cubicAt = (t: number, a: number, b: number, c: number, d: number): number =>
  (1 - t) ** 3 * a + 3 * (1 - t) ** 2 * t * b + 3 * (1 - t) * t * t * c + t ** 3 * d

const pointOnCurve = (curve: Curve, t: number): Point => ({
  x: cubicAt(t, curve[0].x, curve[1].x, curve[2].x, curve[3].x),
  y: cubicAt(t, curve[0].y, curve[1].y, curve[2].y, curve[3].y),
})

/** The values at a segment's ends and turning points, along one axis. */
function extremes(values: number[]): number[] {
  if (values.length < 4) return values
  const [p, q, r, s] = values as Cubic
  if ((q - p) * (q - s) <= 0 && (r - p) * (r - s) <= 0) return [p, s]
  const [a, b, c] = [s - 3 * r + 3 * q - p, 2 * (r - 2 * q + p), q - p]
  const root = Math.sqrt(b * b - 4 * a * c)
  const turns = Math.abs(a) < 1e-9 ? [-c / b] : [(-b + root) / (2 * a), (-b - root) / (2 * a)]
  return [p, s, ...turns.filter((t) => t > 0 && t < 1).map((t) => cubicAt(t, p, q, r, s))]
}

/** Mermaid measures a shape again with each group around it, and in each mode. */
export const pathBounds = remembered((data: string) => outlineBounds(parseOutline(data)), 500)

function rangeAlong(axis: keyof Point, segments: Segment[]): [start: number, length: number] {
  let least = Number.POSITIVE_INFINITY
  let most = Number.NEGATIVE_INFINITY
  for (const segment of segments) {
    const values = extremes(segment.map((point) => point[axis]))
    least = Math.min(least, ...values)
    most = Math.max(most, ...values)
  }
  return [least, most - least]
}

function outlineBounds(outline: Outline): Rect | undefined {
  const segments = outline.flat()
  if (segments.length === 0) return undefined
  const [[x, width], [y, height]] = [rangeAlong('x', segments), rangeAlong('y', segments)]
  return { x, y, width, height }
}

/** Each subpath as points, with `steps` straight lines for a curve. */
function polylines(outline: Outline, steps: number): Point[][] {
  return outline.map((subpath) => {
    const points: Point[] = []
    for (const segment of subpath) {
      if (segment.length < 4) points.push(...segment)
      else for (let at = 0; at <= steps; at++) points.push(pointOnCurve(segment as Curve, at / steps))
    }
    return points
  })
}

const STEPS_TO_MEASURE = 32

const distance = (from: Point, to: Point): number => Math.hypot(to.x - from.x, to.y - from.y)

export function totalLength(outline: Outline): number {
  let sum = 0
  for (const points of polylines(outline, STEPS_TO_MEASURE)) {
    for (let at = 1; at < points.length; at++) sum += distance(points[at - 1] as Point, points[at] as Point)
  }
  return sum
}

/** Mermaid asks for the length of each edge in each mode. */
export const pathLength = remembered((data: string) => totalLength(parseOutline(data)), 500)

export function pointAtLength(outline: Outline, length: number): Point {
  let left = Math.max(0, length)
  let last: Point = { x: 0, y: 0 }
  for (const points of polylines(outline, STEPS_TO_MEASURE)) {
    for (let at = 1; at < points.length; at++) {
      const from = points[at - 1] as Point
      last = points[at] as Point
      const share = left / distance(from, last)
      if (share <= 1) return { x: from.x + (last.x - from.x) * share, y: from.y + (last.y - from.y) * share }
      left -= distance(from, last)
    }
  }
  return last
}

/** A test of whether filling the outline paints a point. */
export function fillTest(outline: Outline, evenOdd: boolean): (point: Point) => boolean {
  const polygons = polylines(outline, 8)
  return ({ x, y }) => {
    let winding = 0
    for (const points of polygons) {
      let from = points.at(-1) as Point
      for (const to of points) {
        const crosses = from.y <= y !== to.y <= y && x < from.x + ((y - from.y) / (to.y - from.y)) * (to.x - from.x)
        if (crosses) winding += to.y > from.y ? 1 : -1
        from = to
      }
    }
    return evenOdd ? winding % 2 !== 0 : winding !== 0
  }
}

/** Each subpath of path data as points, with `steps` straight lines for a curve. */
export const polylinesOf = (data: string, steps: number): Point[][] => polylines(parseOutline(data), steps)
