import { over, type Rgba } from '@mermaid-press/figure'
import {
  fillTest,
  invert,
  type Matrix,
  mapPoint,
  mapRect,
  multiply,
  type Point,
  parseColor,
  parseOutline,
  pathBounds,
  type Rect,
  shapeAsPath,
} from '@mermaid-press/graphics'
import type { Item } from '../item.ts'

/** A colour that comes from the page is taken at its fallback. */
export const toRgba = (paint: string | undefined): Rgba | undefined =>
  paint === undefined ? undefined : parseColor(/^var\([^,]*,(.*)\)$/.exec(paint)?.[1] ?? paint)

export const faded = ([red, green, blue, alpha]: Rgba, opacity: number): Rgba => [red, green, blue, alpha * opacity]

const dataOf = ({ tag, attributes }: Item): string =>
  tag === 'path' ? String(attributes.d) : shapeAsPath(tag, attributes as Record<string, number>)

export const outlineOf = (shape: Item): ReturnType<typeof parseOutline> => parseOutline(dataOf(shape))

/** A gradient counts as its middle stop. */
function fillOf({ style, uses }: Item): Rgba | undefined {
  const stops = uses?.fill?.children ?? []
  return toRgba(style.fill ?? stops[stops.length >> 1]?.style['stop-color'])
}

interface Patch {
  color: Rgba
  box: Rect
  covers(point: Point): boolean
}

/** What has been painted so far. */
export class Ground {
  readonly #base: Rgba
  readonly #patches: Patch[] = []

  constructor(base: Rgba) {
    this.#base = base
  }

  paint(shape: Item, matrix: Matrix, opacity: number): void {
    const marker = shape.uses?.['marker-start']
    if (marker) this.#paintMarker(marker, shape, matrix)
    const fill = fillOf(shape)
    if (!fill?.[3]) return
    const bounds = pathBounds(dataOf(shape))
    if (!bounds) return
    let test: ((point: Point) => boolean) | undefined
    let back: Matrix | undefined
    this.#patches.push({
      color: faded(fill, opacity * Number(shape.style['fill-opacity'] ?? 1)),
      box: mapRect(matrix, bounds),
      covers(point) {
        test ??= fillTest(outlineOf(shape), shape.style['fill-rule'] === 'evenodd')
        back ??= invert(matrix)
        return test(mapPoint(back, point))
      },
    })
  }

  /** The disc behind a message's number is a marker. */
  #paintMarker({ attributes, children }: Item, shape: Item, matrix: Matrix): void {
    const start = outlineOf(shape)[0]?.[0]?.[0]
    if (!start || attributes.viewBox) return
    const scale = attributes.markerUnits === 'userSpaceOnUse' ? 1 : Number(shape.style['stroke-width'] ?? 1)
    const [x, y] = [start.x - Number(attributes.refX ?? 0) * scale, start.y - Number(attributes.refY ?? 0) * scale]
    for (const child of children)
      if (child.tag === 'circle') this.paint(child, multiply(matrix, [scale, 0, 0, scale, x, y]), 1)
  }

  colorAt(point: Point): Rgba {
    let color = this.#base
    for (const patch of this.#patches) {
      const { x, y, width, height } = patch.box
      const isNear = point.x >= x && point.x <= x + width && point.y >= y && point.y <= y + height
      if (isNear && patch.covers(point)) color = over(patch.color, color)
    }
    return color
  }
}
