import { styleOf } from '../css/cascade.ts'
import type { Element } from '../dom/element.ts'
import { layOutBox } from './block.ts'
import { emptyLayout, type Layout, place, type Widths } from './fragments.ts'
import { sumOf, widthsOf } from './widths.ts'

interface Cell {
  element: Element
  column: number
  span: number
}

interface Grid {
  rows: Cell[][]
  spacing: number
}

const childrenShownAs = (element: Element, display: string): Element[] =>
  element.children.filter((child) => styleOf(child).get('display') === display)

/** Undefined unless it is a table with rows. Mermaid's labels are tables without, which act as blocks. */
export function gridOf(element: Element): Grid | undefined {
  const style = styleOf(element)
  if (!style.get('display').endsWith('table')) return undefined
  const groups = [element, ...childrenShownAs(element, 'table-row-group')]
  // Cells that stand in the table itself make a row.
  const rows = [element, ...groups.flatMap((group) => childrenShownAs(group, 'table-row'))]
    .map(cellsOf)
    .filter((cells) => cells.length > 0)
  const spacing = style.get('border-collapse') === 'collapse' ? 0 : (style.pixels('border-spacing') ?? 0)
  return rows.length > 0 ? { rows, spacing } : undefined
}

function cellsOf(row: Element): Cell[] {
  let next = 0
  return childrenShownAs(row, 'table-cell').map((element) => {
    const span = Math.min(100, Math.max(1, Number.parseInt(element.getAttribute('colspan') ?? '', 10) || 1))
    next += span
    return { element, column: next - span, span }
  })
}

function columnsOf({ rows, spacing }: Grid): Widths[] {
  const cells = rows.flat().sort((a, b) => a.span - b.span)
  const count = cells.reduce((most, { column, span }) => Math.max(most, column + span), 0)
  const columns = Array.from({ length: count }, () => ({ min: 0, max: 0 }))
  for (const { element, column, span } of cells) {
    const spanned = columns.slice(column, column + span)
    const [wanted, given] = [widthsOf(element), sumOf(spanned, spacing * (span - 1))]
    for (const widths of spanned) {
      widths.min += Math.max(0, wanted.min - given.min) / span
      widths.max += Math.max(0, wanted.max - given.max) / span
    }
  }
  return columns
}

export function gridWidths(grid: Grid): Widths {
  const columns = columnsOf(grid)
  return sumOf(columns, grid.spacing * (columns.length + 1))
}

/** Each gets its least, and the rest goes to those that would use it. */
export function shareWidth(wanted: Widths[], total: number): number[] {
  const { min, max } = sumOf(wanted, 0)
  if (total >= max) return wanted.map((widths) => (max > 0 ? (widths.max * total) / max : 0))
  const share = max > min ? Math.max(0, total - min) / (max - min) : 0
  return wanted.map((widths) => widths.min + (widths.max - widths.min) * share)
}

export function layOutGrid(grid: Grid, width: number, leastHeight: number): Layout {
  const { rows, spacing } = grid
  const wanted = columnsOf(grid)
  const columns = shareWidth(wanted, width - spacing * (wanted.length + 1))
  const leftOf = (column: number): number => columns.slice(0, column).reduce((x, next) => x + next + spacing, spacing)
  const layout = { ...emptyLayout(width), height: spacing }
  for (const row of rows) {
    const cells = row.map(({ element, column, span }) => ({
      x: leftOf(column),
      box: layOutBox(element, leftOf(column + span) - leftOf(column) - spacing),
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
