import { luminance, over } from '@mermaid-press/figure'
import {
  fillTest,
  invert,
  mapPoint,
  multiply,
  type Point,
  parseOutline,
  type Rect,
  type Rgba,
} from '@mermaid-press/graphics'
import type { Item } from '../item.ts'
import { faded, toRgba } from './colors.ts'
import { type Boxed, dataOf, holds, isBand, isHatching, linesOf, meet, strokeWidthOf, withBoxes } from './shapes.ts'

interface Patch {
  box: Rect
  /** Undefined where it does not reach. */
  colorAt(point: Point): Rgba | undefined
}

/** A gradient counts as its stop nearest to `share` of the way across. */
function paintOf({ style, uses }: Item, name: 'fill' | 'stroke', share: number): Rgba | undefined {
  const stops = uses?.[name]?.children ?? []
  return toRgba(style[name] ?? stops[Math.round((stops.length - 1) * share)]?.style['stop-color'])
}

function distanceTo({ x, y }: Point, from: Point, to: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y]
  const share = Math.min(1, Math.max(0, ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy || 1)))
  return Math.hypot(from.x + share * dx - x, from.y + share * dy - y)
}

/** What has been painted so far. */
export class Ground {
  readonly base: Rgba
  readonly #patches: Patch[] = []

  constructor(base: Rgba) {
    this.base = base
  }

  paint(shape: Boxed): void {
    const { item, matrix, opacity, box } = shape
    const marker = item.uses?.['marker-start']
    if (marker) this.#paintMarker(marker, shape)
    if (isBand(item)) this.#paintBand(shape)
    const isHatched = isHatching(item)
    const fill = paintOf(item, isHatched ? 'stroke' : 'fill', 0.5)
    if (!fill?.[3]) return
    const color = faded(fill, opacity * Number(item.style['fill-opacity'] ?? 1))
    if (isHatched || (item.tag === 'rect' && matrix[1] === 0))
      return void this.#patches.push({ box, colorAt: () => color })
    let covers: ((point: Point) => boolean) | undefined
    this.#patches.push({
      box,
      colorAt(point) {
        covers ??= fillTest(parseOutline(dataOf(item)), item.style['fill-rule'] === 'evenodd')
        return covers(mapPoint(invert(matrix), point)) ? color : undefined
      },
    })
  }

  #paintBand(shape: Boxed): void {
    const { item, opacity, box } = shape
    const reach = strokeWidthOf(item) / 2
    let lines: Point[][] | undefined
    this.#patches.push({
      box: { x: box.x, y: box.y - reach, width: box.width, height: box.height + 2 * reach },
      colorAt(point) {
        lines ??= linesOf(shape)
        const isOn = lines.some((line) => line.some((to, at) => distanceTo(point, line[at - 1] ?? to, to) <= reach))
        const color = isOn ? paintOf(item, 'stroke', (point.x - box.x) / (box.width || 1)) : undefined
        return color && faded(color, opacity * Number(item.style['stroke-opacity'] ?? 1))
      },
    })
  }

  /** In Mermaid 12, the disc behind a message's number is a marker. */
  #paintMarker({ attributes, children }: Item, { item, matrix }: Boxed): void {
    const start = parseOutline(dataOf(item))[0]?.[0]?.[0]
    if (!start || attributes.viewBox) return
    const scale = attributes.markerUnits === 'userSpaceOnUse' ? 1 : strokeWidthOf(item)
    const [x, y] = [start.x - Number(attributes.refX ?? 0) * scale, start.y - Number(attributes.refY ?? 0) * scale]
    const discs = children.filter(({ tag }) => tag === 'circle')
    const placed = discs.map((disc) => ({
      item: disc,
      matrix: multiply(matrix, [scale, 0, 0, scale, x, y]),
      opacity: 1,
    }))
    for (const disc of withBoxes(placed)) this.paint(disc)
  }

  /** The colours at some points within `box`, from the darkest to the brightest, or just one if all are the same. */
  colorsAt(box: Rect, points: () => Point[]): Rgba[] {
    const near = this.#patches.filter((patch) => meet(patch.box, box))
    if (near.length === 0) return [this.base]
    const colors = points().map((point) => {
      let color = this.base
      for (const patch of near) {
        const top = holds(patch.box, point) && patch.colorAt(point)
        if (top) color = top[3] === 1 ? top : over(top, color)
      }
      return color
    })
    return colors.every((color) => color === colors[0])
      ? colors.slice(0, 1)
      : colors.sort((a, b) => luminance(a) - luminance(b))
  }

  /** Something can lie across several shapes. The middle one by brightness stands for them. */
  behind(box: Rect): Rgba {
    const across = (): Point[] =>
      [0.1, 0.3, 0.5, 0.7, 0.9].map((share) => ({ x: box.x + share * box.width, y: box.y + box.height / 2 }))
    const colors = this.colorsAt(box, across)
    return colors[colors.length >> 1] as Rgba
  }
}
