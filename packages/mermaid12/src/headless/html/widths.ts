import { styleOf } from '../css/cascade.ts'
import { changes } from '../dom/changes.ts'
import type { Element } from '../dom/element.ts'
import { flexItemsOf, type Grid, gridOf, isFlexRow } from './containers.ts'
import { across, borderBoxSize, clamp, insetOf, marginOf } from './edges.ts'
import type { Widths } from './fragments.ts'
import { isReplaced, replacedSize } from './image.ts'
import { type Flow, flowOf, type InlineItem, wraps } from './inline-items.ts'
import { breakLines, lineWidth } from './line-breaking.ts'

export const isTable = (element: Element): boolean => styleOf(element).get('display').endsWith('table')

function paragraphWidths(items: InlineItem[]): Widths {
  const widest = (bound: keyof Widths, room: number): number =>
    breakLines(items, room, ({ element }) => outerWidths(element)[bound], false).reduce(
      (most, line) => Math.max(most, lineWidth(line)),
      0,
    )
  const max = widest('max', Number.POSITIVE_INFINITY)
  return { min: items.some(({ kind, style }) => kind === 'atom' || wraps(style)) ? widest('min', 0) : max, max }
}

export const flowWidths = (flow: Flow): Widths =>
  flow
    .map((part) => (Array.isArray(part) ? paragraphWidths(part) : outerWidths(part)))
    .reduce((most, { min, max }) => ({ min: Math.max(most.min, min), max: Math.max(most.max, max) }), {
      min: 0,
      max: 0,
    })

const sumOf = (all: Widths[], gaps: number): Widths =>
  all.reduce((sum, { min, max }) => ({ min: sum.min + min, max: sum.max + max }), { min: gaps, max: gaps })

function contentWidths(element: Element): Widths {
  const grid = gridOf(element)
  if (grid) return gridWidths(grid)
  if (!isFlexRow(element)) return flowWidths(flowOf(element))
  const items = flexItemsOf(element)
  return sumOf(items.map(flowWidths), (styleOf(element).pixels('gap') ?? 0) * Math.max(0, items.length - 1))
}

const known = new WeakMap<Element, { at: number; widths: Widths }>()

/** Of the border box. Remembered, since each box around it asks again: nested tables would take exponential time. */
export function widthsOf(element: Element): Widths {
  const last = known.get(element)
  if (last?.at === changes.count) return last.widths
  const widths = measureWidths(element)
  known.set(element, { at: changes.count, widths })
  return widths
}

function measureWidths(element: Element): Widths {
  const style = styleOf(element)
  const insets = across(insetOf, style)
  if (isReplaced(element)) {
    const width = replacedSize(element).width + insets
    return { min: width, max: width }
  }
  const content = contentWidths(element)
  const stated = borderBoxSize(style, 'width')
  // A table is never narrower than its longest word.
  const least = isTable(element) ? content.min + insets : 0
  const fit = (width: number): number => Math.max(least, clamp(stated ?? width + insets, style, 'width'))
  return { min: fit(content.min), max: fit(content.max) }
}

export function outerWidths(element: Element): Widths {
  return sumOf([widthsOf(element)], across(marginOf, styleOf(element)))
}

/** The width of an element's border box in a container `room` wide. */
export function usedWidth(element: Element, room: number): number {
  const style = styleOf(element)
  if (isReplaced(element)) return replacedSize(element, room).width + across(insetOf, style)
  const free = room - across(marginOf, style)
  const stated = borderBoxSize(style, 'width', room)
  const shrinks = /^(inline|table)/.test(style.get('display')) || style.get('width').endsWith('content')
  if (!shrinks || (stated !== undefined && !isTable(element))) return clamp(stated ?? free, style, 'width', room)
  const { min, max } = widthsOf(element)
  return Math.max(min, stated === undefined ? Math.min(max, free) : clamp(stated, style, 'width', room))
}

export function columnsOf({ rows, spacing }: Grid): Widths[] {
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

function gridWidths(grid: Grid): Widths {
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
