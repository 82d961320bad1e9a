// Reads the children of a table or a flex container, which both measuring and layout need.
import { styleOf } from '../css/cascade.ts'
import type { Element } from '../dom/element.ts'
import { type Flow, flowOf } from './inline-items.ts'

interface Cell {
  element: Element
  column: number
  span: number
}

export interface Grid {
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

export const isFlex = (element: Element): boolean => styleOf(element).get('display').endsWith('flex')
export const isFlexRow = (element: Element): boolean =>
  isFlex(element) && styleOf(element).get('flex-direction') === 'row'

export const flexItemsOf = (element: Element): Flow[] =>
  element.childNodes.map((node) => flowOf(element, [node])).filter((flow) => flow.length > 0)
