import { invert, type Matrix, mapPoint, mapRect, multiply, type Point, type Rect, union } from '@mermaid-press/graphics'
import { numeral } from '../finish/numbers.ts'
import { type Declarations, type Item, item } from '../item.ts'
import { LINE_HEIGHT, placedItems } from '../scene.ts'
import { toRgba } from './colors.ts'
import { type Boxed, contains, isBand, isHatching, isShape, linesOf, meet, ownBoxOf, withBoxes } from './shapes.ts'

/** A line of text: where its letters are, in its own coordinates. */
interface Ink extends Boxed {
  letters: Rect
  order: number
}

/** The room that a line leaves round a label, in pixels. */
const CLEARANCE = { across: 3, down: 2.5 }

/**
 * Gives every line a gap where it would run through a label. The line itself is clipped, since a patch behind the
 * label would have to know the colour of the page.
 */
export function leaveGapsForLabels(items: Item[]): void {
  const all = withBoxes(placedItems(items))
  const labels = all.flatMap((each, order) => (each.item.tag === 'text' ? inkOf(each, order) : []))
  for (const [order, shape] of all.entries()) {
    if (!hasLine(shape.item)) continue
    let lines: Point[][] | undefined
    const struck = labels.filter((label) => {
      if (!meet(shape.box, label.box) || (shape.only && label.only && shape.only !== label.only)) return false
      if (shape.item.tag === 'rect' && contains(shape.box, label.box)) return false
      lines ??= linesOf(shape)
      return runsThrough(lines, label) && !isCovered(label, all.slice(order + 1, label.order))
    })
    if (struck.length > 0) clip(shape, struck)
  }
}

function inkOf(line: Boxed, order: number): Ink {
  const { x, y, width, height } = ownBoxOf(line.item) as Rect
  const size = height / LINE_HEIGHT
  const letters = { x: x + 0.5, y: y + size * 0.14, width: width - 1, height: size * 0.93 }
  return { ...line, box: mapRect(line.matrix, letters), letters, order }
}

function hasLine(shape: Item): boolean {
  const { style, uses } = shape
  if (style.stroke === undefined || style.stroke === style.fill || uses?.['clip-path'] || !isShape(shape)) return false
  return toRgba(style.stroke)?.[3] !== 0 && !isBand(shape) && !isHatching(shape)
}

/** Whether one of the shapes that are painted between a line and a label hides the line there. */
const isCovered = (label: Ink, between: Boxed[]): boolean =>
  between.some(
    ({ item, box, opacity }) => opacity === 1 && contains(box, label.box) && toRgba(item.style.fill)?.[3] === 1,
  )

function runsThrough(lines: Point[][], { matrix, letters }: Ink): boolean {
  const back = invert(matrix)
  return lines.some((line) => {
    const points = line.map((point) => mapPoint(back, point))
    return points.some((to, at) => at > 0 && cuts(points[at - 1] as Point, to, letters))
  })
}

/** Narrows the stretch of a segment that lies within the box, one axis at a time. */
function cuts(from: Point, to: Point, box: Rect): boolean {
  let [first, last] = [0, 1]
  for (const axis of ['x', 'y'] as const) {
    const [least, most] = [box[axis], box[axis] + box[axis === 'x' ? 'width' : 'height']]
    const run = to[axis] - from[axis] || 1e-9
    const [one, other] = [(least - from[axis]) / run, (most - from[axis]) / run]
    first = Math.max(first, Math.min(one, other))
    last = Math.min(last, Math.max(one, other))
  }
  return first <= last
}

const grown = ({ x, y, width, height }: Rect, across: number, down: number): Rect => ({
  x: x - across,
  y: y - down,
  width: width + 2 * across,
  height: height + 2 * down,
})

/** A hole runs against the frame, which makes it a hole under the default fill rule. */
function pathOf({ x, y, width, height }: Rect, matrix: Matrix, isHole = true): string {
  const corners = [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ]
  const points = (isHole ? corners.reverse() : corners).map((corner) => mapPoint(matrix, corner))
  return `M${points.map((point) => `${numeral(point.x, 0)} ${numeral(point.y, 0)}`).join('L')}Z`
}

/** Where two holes overlap, they cancel each other. So the lines of one label become one hole. */
function holesFor(labels: Ink[], toShape: Matrix): string {
  const upright: Rect[] = []
  let slanted = ''
  for (const { letters, matrix } of labels) {
    const room = grown(letters, CLEARANCE.across, CLEARANCE.down)
    if (Math.abs(matrix[1]) > 0.01) {
      slanted += pathOf(room, multiply(toShape, matrix))
      continue
    }
    let hole = mapRect(matrix, room)
    const touching = (): number => upright.findIndex((other) => meet(other, hole))
    for (let at = touching(); at >= 0; at = touching()) hole = union(upright.splice(at, 1)[0], hole)
    upright.push(hole)
  }
  return upright.map((hole) => pathOf(hole, toShape)).join('') + slanted
}

function clip({ item: shape, matrix, box }: Boxed, labels: Ink[]): void {
  const toShape = invert(matrix)
  // The frame leaves room for the width of the line and for its markers.
  const frame = grown(
    labels.reduce((all, label) => union(all, label.box), box),
    30,
    30,
  )
  const path = item('path', { attributes: { d: pathOf(frame, toShape, false) + holesFor(labels, toShape) } })
  const gaps = item('clipPath', { children: [path] })
  const isFilled = shape.tag !== 'line' && shape.style.fill !== 'none'
  if (isFilled) separateBorder(shape, gaps)
  else shape.uses = { ...shape.uses, 'clip-path': gaps }
}

const OF_BORDER = /^(stroke|marker|animation)/
const OF_FILL = /^(fill|paint-order)/

/** Makes a group of a filled shape, so that its border can have gaps while its fill stays whole. */
function separateBorder(shape: Item, gaps: Item): void {
  const pick = <Value>(
    all: Record<string, Value> | undefined,
    keeps: (name: string) => boolean,
  ): Record<string, Value> => Object.fromEntries(Object.entries(all ?? {}).filter(([name]) => keeps(name)))
  const part = (keeps: (name: string) => boolean, style?: Declarations) => ({
    style: { ...pick(shape.style, keeps), ...style },
    switching: pick(shape.switching, keeps),
    uses: pick(shape.uses, keeps),
  })
  const { tag, attributes, keyframes } = shape
  const border = item(tag, { attributes, keyframes, ...part((name) => OF_BORDER.test(name), { fill: 'none' }) })
  border.uses = { ...border.uses, 'clip-path': gaps }
  const children = [item(tag, { attributes, ...part((name) => OF_FILL.test(name)) }), border]
  const effects = part((name) => !OF_BORDER.test(name) && !OF_FILL.test(name))
  Object.assign(shape, { tag: 'g', attributes: {}, keyframes: undefined, children, ...effects })
}
