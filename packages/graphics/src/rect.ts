export interface Rect {
  x: number
  y: number
  width: number
  height: number
}

export interface ClientRect extends Rect {
  left: number
  top: number
  right: number
  bottom: number
}

export const EMPTY_RECT: Rect = { x: 0, y: 0, width: 0, height: 0 }

export function union(first: Rect | undefined, second: Rect): Rect {
  if (!first) return second
  const x = Math.min(first.x, second.x)
  const y = Math.min(first.y, second.y)
  const right = Math.max(first.x + first.width, second.x + second.width)
  const bottom = Math.max(first.y + first.height, second.y + second.height)
  return { x, y, width: right - x, height: bottom - y }
}

export function toClientRect(rect: Rect): ClientRect {
  const [x, y] = [Math.fround(rect.x), Math.fround(rect.y)]
  const [width, height] = [Math.fround(rect.width), Math.fround(rect.height)]
  return { x, y, width, height, left: x, top: y, right: x + width, bottom: y + height }
}
