import { IDENTITY, type Matrix, mapRect, multiply, type Rect } from '@mermaid-press/graphics'
import type { Item } from './item.ts'

/** A shape, a line of text or a piece of artwork, with what its groups do to it. */
export interface Placed {
  item: Item
  matrix: Matrix
  opacity: number
}

/** Everything that a picture paints, in the order of painting. */
export function placedItems(items: Item[], outer: Matrix = IDENTITY, outerOpacity = 1, all: Placed[] = []): Placed[] {
  for (const item of items) {
    const matrix = multiply(outer, item.matrix ?? IDENTITY)
    const opacity = outerOpacity * Number(item.style.opacity ?? 1)
    const holdsOthers = (item.tag === 'g' || item.tag === 'a') && !item.isArtwork
    if (holdsOthers) placedItems(item.children, matrix, opacity, all)
    else all.push({ item, matrix, opacity })
  }
  return all
}

/** The runs of a line of text, also those inside a link. */
export const runsOf = (line: Item): Item[] => line.children.flatMap((child) => (child.box ? child : runsOf(child)))

/** A run of text, in the picture's own coordinates. */
export interface Label {
  text: string
  box: Rect
  /** Of its font, in pixels. */
  size: number
  isUpright: boolean
}

/** A run's box is this many times as high as its font's size. */
export const LINE_HEIGHT = 1.117

export function labelsOf(placed: Placed[]): Label[] {
  return placed.flatMap(({ item, matrix }) => {
    if (item.tag !== 'text') return []
    const [scale, isUpright] = [Math.hypot(matrix[0], matrix[1]), Math.abs(matrix[1]) < 0.01]
    return runsOf(item).map(({ text = '', box }) => {
      const own = box as Rect
      return { text, box: mapRect(matrix, own), size: (own.height / LINE_HEIGHT) * scale, isUpright }
    })
  })
}
