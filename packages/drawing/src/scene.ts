import type { Mode } from '@mermaid-press/figure'
import { IDENTITY, type Matrix, mapRect, multiply, type Rect } from '@mermaid-press/graphics'
import type { Item } from './item.ts'

/** A shape, a line of text or a piece of artwork, with what its groups do to it. */
export interface Placed {
  item: Item
  matrix: Matrix
  opacity: number
  /** Once the modes are folded: set if only one shows it. */
  only?: Mode | undefined
}

/** Everything that a picture paints, in the order of painting. */
export function placedItems(items: Item[], matrix: Matrix = IDENTITY, opacity = 1): Placed[] {
  const all: Placed[] = []
  const visit = (item: Item, outer: Omit<Placed, 'item'>): void => {
    const placed = {
      item,
      matrix: multiply(outer.matrix, item.matrix ?? IDENTITY),
      opacity: outer.opacity * Number(item.style.opacity ?? 1),
      only: item.only ?? outer.only,
    }
    if ((item.tag !== 'g' && item.tag !== 'a') || item.isArtwork) all.push(placed)
    else for (const child of item.children) visit(child, placed)
  }
  for (const item of items) visit(item, { matrix, opacity })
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
