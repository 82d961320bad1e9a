import type { Element } from '../dom/element.ts'
import type { Grid } from './containers.ts'
import { emptyLayout, type Layout, place } from './fragments.ts'
import { columnsOf, shareWidth } from './widths.ts'

export function layOutGrid(
  grid: Grid,
  width: number,
  leastHeight: number,
  layOutCell: (cell: Element, width: number) => Layout,
): Layout {
  const { rows, spacing } = grid
  const wanted = columnsOf(grid)
  const columns = shareWidth(wanted, width - spacing * (wanted.length + 1))
  const leftOf = (column: number): number => columns.slice(0, column).reduce((x, next) => x + next + spacing, spacing)
  const layout = { ...emptyLayout(width), height: spacing }
  for (const row of rows) {
    const cells = row.map(({ element, column, span }) => ({
      x: leftOf(column),
      box: layOutCell(element, leftOf(column + span) - leftOf(column) - spacing),
    }))
    const height = Math.max((leastHeight - spacing) / rows.length - spacing, ...cells.map(({ box }) => box.height))
    for (const { x, box } of cells) {
      const [border] = box.fragments
      place(layout, box, x, layout.height + (height - box.height) / 2)
      Object.assign(border ?? {}, { y: layout.height, height })
    }
    layout.height += height + spacing
  }
  return layout
}
