import { IDENTITY, type Matrix, mapPoint, multiply, type Rect } from '@mermaid-press/graphics'
import type { Item } from '../item.ts'

/** A Gantt chart draws its line for today even far outside its dates. Left in, it would change the file every day. */
export function dropLinesOutside(items: Item[], view: Rect, outer: Matrix = IDENTITY): Item[] {
  return items.flatMap((each) => {
    const matrix = multiply(outer, each.matrix ?? IDENTITY)
    if (each.tag === 'g') return [{ ...each, children: dropLinesOutside(each.children, view, matrix) }]
    if (each.tag !== 'line') return [each]
    const { x1, y1, x2, y2 } = each.attributes
    const ends = [
      mapPoint(matrix, { x: Number(x1), y: Number(y1) }),
      mapPoint(matrix, { x: Number(x2), y: Number(y2) }),
    ]
    const isOutside = ends.every(({ x }) => x < view.x - 20) || ends.every(({ x }) => x > view.x + view.width + 20)
    return isOutside ? [] : [each]
  })
}
