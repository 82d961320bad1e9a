import { styleOf } from '../css/cascade.ts'
import type { Element } from '../dom/element.ts'
import { enclose, layOutFlow } from './block.ts'
import { emptyLayout, type Layout, place } from './fragments.ts'
import { type Flow, flowOf } from './inline-items.ts'
import { shareWidth } from './table.ts'
import { flowWidths } from './widths.ts'

export const isFlex = (element: Element): boolean => styleOf(element).get('display').endsWith('flex')
export const isFlexRow = (element: Element): boolean =>
  isFlex(element) && styleOf(element).get('flex-direction') === 'row'

export const flexItemsOf = (element: Element): Flow[] =>
  element.childNodes.map((node) => flowOf(element, [node])).filter((flow) => flow.length > 0)

const shareOf = (alignment: string): number => (alignment === 'center' ? 0.5 : alignment.endsWith('end') ? 1 : 0)

/** One row or one column of items that shrink and do not grow: as much of flexbox as labels use. */
export function layOutFlex(element: Element, width: number, leastHeight: number): Layout {
  const style = styleOf(element)
  const gap = style.pixels('gap') ?? 0
  const flows = flexItemsOf(element)
  const crossShare = shareOf(style.get('align-items'))
  const layout = emptyLayout(width)

  if (!isFlexRow(element)) {
    for (const [index, flow] of flows.entries()) {
      const item = enclose(layOutFlow(flow, style, crossShare ? Math.min(width, flowWidths(flow).max) : width))
      const y = layout.height + (index > 0 ? gap : 0)
      place(layout, item, (width - item.width) * crossShare, y)
      layout.height = y + item.height
    }
    return layout
  }

  const room = width - gap * Math.max(0, flows.length - 1)
  const wanted = flows.map(flowWidths)
  const used = Math.min(
    room,
    wanted.reduce((sum, { max }) => sum + max, 0),
  )
  const items = shareWidth(wanted, used).map((share, at) => enclose(layOutFlow(flows[at] ?? [], style, share)))
  layout.height = Math.max(leastHeight, ...items.map(({ height }) => height))
  let x = items.reduce((free, item) => free - item.width, room) * shareOf(style.get('justify-content'))
  for (const item of items) {
    place(layout, item, x, (layout.height - item.height) * crossShare)
    x += item.width + gap
  }
  return layout
}
