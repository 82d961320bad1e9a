import { mapPoint, type Point, polylinesOf, type Rect } from '@mermaid-press/graphics'
import type { Picture } from '../item.ts'
import { type Label, labelsOf, type Placed, placedItems } from '../scene.ts'

/** What decides how well a layout reads. */
export interface Measures {
  width: number
  height: number
  labels: Label[]
  /** Of the median label, in pixels. */
  textSize: number
  /** These take longer, and are asked for only when two layouts are compared. */
  words(): Set<string>
  overlap(): number
  crossings(): number
}

const HAS_LETTERS = /[\p{L}\p{N}]/u
/** Scripts that are written without spaces may break anywhere, so they have no words to keep whole. */
const WORD = /(?:(?![\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u2e80-\ud7ff\uf900-\uffef])[\p{L}\p{M}\p{N}])+/gu

export const wordsIn = (text: string): string[] => text.match(WORD) ?? []

function once<Result>(compute: () => Result): () => Result {
  let result: Result | undefined
  return () => (result ??= compute())
}

export function measure({ viewBox, items }: Picture): Measures {
  const placed = placedItems(items)
  const labels = labelsOf(placed).filter(({ text }) => HAS_LETTERS.test(text))
  const sizes = labels.map(({ size }) => size).sort((a, b) => a - b)
  return {
    width: viewBox.width,
    height: viewBox.height,
    labels,
    // Where half the labels are small, it is the small ones that count.
    textSize: sizes[(sizes.length - 1) >> 1] ?? 16,
    words: once(() => new Set(labels.flatMap(({ text }) => wordsIn(text)))),
    overlap: once(() => totalOverlap(labels)),
    crossings: once(() => countCrossings(placed)),
  }
}

/** How far one label runs into another, in heights of a line. Lines that only touch do not count. */
function overlapOf(a: Rect, b: Rect): number {
  const across = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x)
  const down = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y)
  const height = Math.min(a.height, b.height)
  return across > 1.5 && down > 0.3 * height ? across / height : 0
}

function totalOverlap(labels: Label[]): number {
  const boxes = labels.flatMap(({ box, isUpright }) => (isUpright ? box : [])).sort((a, b) => a.y - b.y)
  let total = 0
  for (const [index, box] of boxes.entries()) {
    for (let at = index + 1; at < boxes.length && (boxes[at] as Rect).y < box.y + box.height; at++)
      total += overlapOf(box, boxes[at] as Rect)
  }
  return total
}

/** Past this many links, a few crossings more or less make no difference to the reader. */
const MOST_LINKS_TO_COMPARE = 80

const side = (a: Point, b: Point, c: Point): number => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)

function cross(first: Point[], second: Point[]): boolean {
  for (let i = 1; i < first.length; i++) {
    const [a, b] = [first[i - 1] as Point, first[i] as Point]
    for (let j = 1; j < second.length; j++) {
      const [c, d] = [second[j - 1] as Point, second[j] as Point]
      if (side(a, b, c) * side(a, b, d) < -1 && side(c, d, a) * side(c, d, b) < -1) return true
    }
  }
  return false
}

function countCrossings(placed: Placed[]): number {
  const paths = placed.filter(({ item }) => item.tag === 'path' && item.style.fill === 'none')
  if (paths.length > MOST_LINKS_TO_COMPARE) return 0
  const links = paths.flatMap(({ item, matrix }) => {
    const [line, ...others] = polylinesOf(String(item.attributes.d), 2)
    return line && others.length === 0 ? [line.map((point) => mapPoint(matrix, point))] : []
  })
  return links.reduce((sum, link, index) => sum + links.slice(0, index).filter((other) => cross(link, other)).length, 0)
}
