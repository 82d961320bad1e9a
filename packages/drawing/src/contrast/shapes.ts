import {
  type Geometry,
  mapPoint,
  mapRect,
  type Point,
  pathBounds,
  polylinesOf,
  type Rect,
  shapeAsPath,
  union,
} from '@mermaid-press/graphics'
import type { Item } from '../item.ts'
import { type Placed, runsOf } from '../scene.ts'

/** Something that is painted, and the box that holds it in the picture's coordinates. */
export interface Boxed extends Placed {
  box: Rect
}

const SHAPES = /^(path|rect|circle|ellipse|line)$/
export const isShape = ({ tag }: Item): boolean => SHAPES.test(tag)

export const dataOf = ({ tag, attributes }: Item): string =>
  tag === 'path' ? String(attributes.d) : shapeAsPath(tag, attributes as Geometry)

/** In the item's own coordinates. */
export function ownBoxOf(item: Item): Rect | undefined {
  if (item.tag === 'text')
    return runsOf(item).reduce<Rect | undefined>((all, { box }) => union(all, box as Rect), undefined)
  const {
    x = 0,
    y = 0,
    width = 0,
    height = 0,
    cx = 0,
    cy = 0,
    r = 0,
    rx = r,
    ry = r,
    x1 = 0,
    y1 = 0,
    x2 = 0,
    y2 = 0,
  } = item.attributes as Geometry
  if (item.tag === 'rect') return { x, y, width, height }
  if (item.tag === 'line')
    return { x: Math.min(x1, x2), y: Math.min(y1, y2), width: Math.abs(x2 - x1), height: Math.abs(y2 - y1) }
  if (item.tag === 'path') return pathBounds(dataOf(item))
  return isShape(item) ? { x: cx - rx, y: cy - ry, width: 2 * rx, height: 2 * ry } : undefined
}

export function withBoxes(all: Placed[]): Boxed[] {
  const boxed: Boxed[] = []
  for (const { item, matrix, opacity, only } of all) {
    const own = item.isArtwork ? NOWHERE : ownBoxOf(item)
    if (own) boxed.push({ item, matrix, opacity, only, box: mapRect(matrix, own) })
  }
  return boxed
}
const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 }

/** A shape's outline as points, in the picture's coordinates. */
export const linesOf = ({ item, matrix }: Placed): Point[][] =>
  polylinesOf(dataOf(item), 8).map((line) => line.map((point) => mapPoint(matrix, point)))

export const middleOf = ({ x, y, width, height }: Rect): Point => ({ x: x + width / 2, y: y + height / 2 })

export const holds = (box: Rect, { x, y }: Point): boolean =>
  x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height

export const contains = (outer: Rect, inner: Rect): boolean =>
  inner.x >= outer.x &&
  inner.y >= outer.y &&
  inner.x + inner.width <= outer.x + outer.width &&
  inner.y + inner.height <= outer.y + outer.height

export const meet = (a: Rect, b: Rect): boolean =>
  a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height

export const strokeWidthOf = ({ style }: Item): number => Number.parseFloat(style['stroke-width'] ?? '1')

const hatchings = new WeakMap<object, boolean>()

/** A hand-drawn shape is filled with many strokes, which all slant the same way. Those of its border do not. */
export function isHatching({ tag, style, attributes }: Item): boolean {
  if (tag !== 'path' || style.fill !== 'none' || String(attributes.d).split(/m/i, 7).length < 7) return false
  if (!hatchings.has(attributes)) {
    const slopes = polylinesOf(String(attributes.d), 1).map((line) => {
      const [from, to] = [line[0], line.at(-1)] as [Point, Point]
      return (to.y - from.y) / (to.x - from.x)
    })
    const slanting = slopes.filter((slope) => Math.abs(slope) > 0.2 && Math.abs(slope) < 5)
    const rising = slanting.filter((slope) => slope < 0).length
    hatchings.set(attributes, Math.max(rising, slanting.length - rising) > slopes.length * 0.75)
  }
  return hatchings.get(attributes) === true
}

/** A stroke that is so wide is a band, as in a Sankey diagram, and labels may lie on it. */
export const isBand = (item: Item): boolean => strokeWidthOf(item) > 6
