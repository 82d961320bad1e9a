import type { Rect } from './rect.ts'

export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number]

export interface Point {
  x: number
  y: number
}

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0]

export const translation = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y]

// Matrices are taken apart by index: `[a, b] = matrix` makes an iterator, which is slow until V8 has optimised it.
export const isTranslation = ({ 0: a, 1: b, 2: c, 3: d }: Matrix): boolean => a === 1 && b === 0 && c === 0 && d === 1

/** Applies `inner` first. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  if (inner === IDENTITY) return outer
  if (outer === IDENTITY) return inner
  const { 0: a, 1: b, 2: c, 3: d, 4: e, 5: f } = outer
  const { 0: g, 1: h, 2: i, 3: j, 4: k, 5: l } = inner
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f]
}

export function invert([a, b, c, d, e, f]: Matrix): Matrix {
  const area = a * d - b * c
  return [d / area, -b / area, -c / area, a / area, (c * f - d * e) / area, (b * e - a * f) / area]
}

export const mapPoint = ({ 0: a, 1: b, 2: c, 3: d, 4: e, 5: f }: Matrix, { x, y }: Point): Point => ({
  x: a * x + c * y + e,
  y: b * x + d * y + f,
})

export function mapRect(matrix: Matrix, { x, y, width, height }: Rect): Rect {
  const { 0: a, 1: b, 2: c, 3: d } = matrix
  const corner = mapPoint(matrix, { x, y })
  return {
    x: corner.x + Math.min(0, a * width) + Math.min(0, c * height),
    y: corner.y + Math.min(0, b * width) + Math.min(0, d * height),
    width: Math.abs(a * width) + Math.abs(c * height),
    height: Math.abs(b * width) + Math.abs(d * height),
  }
}

/** From the coordinates of a view box to those of a viewport. `fit` is a value of `preserveAspectRatio`. */
export function fitViewBox(box: Rect, { width, height }: Pick<Rect, 'width' | 'height'>, fit = ''): Matrix {
  const [across, down] = [width / box.width, height / box.height]
  if (fit.includes('none')) return [across, 0, 0, down, -box.x * across, -box.y * down]
  const scale = fit.includes('slice') ? Math.max(across, down) : Math.min(across, down)
  const share = (axis: string): number => (fit.includes(`${axis}Min`) ? 0 : fit.includes(`${axis}Max`) ? 1 : 0.5)
  const x = (width - box.width * scale) * share('x') - box.x * scale
  const y = (height - box.height * scale) * share('Y') - box.y * scale
  return [scale, 0, 0, scale, x, y]
}
