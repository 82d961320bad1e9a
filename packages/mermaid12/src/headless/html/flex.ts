import { styleOf } from '../css/cascade.ts'
import type { Element } from '../dom/element.ts'
import { flexItemsOf, isFlexRow } from './containers.ts'
import { emptyLayout, type Layout, place } from './fragments.ts'
import type { Flow } from './inline-items.ts'
import { flowWidths, shareWidth } from './widths.ts'

const shareOf = (alignment: string): number => (alignment === 'center' ? 0.5 : alignment.endsWith('end') ? 1 : 0)

/** One row or one column of items that shrink and do not grow: as much of flexbox as labels use. */
export function layOutFlex(
  element: Element,
  width: number,
  leastHeight: number,
  layOutItem: (item: Flow, width: number) => Layout,
): Layout {
  const style = styleOf(element)
  const gap = style.pixels('gap') ?? 0
  const flows = flexItemsOf(element)
  const crossShare = shareOf(style.get('align-items'))
  const layout = emptyLayout(width)

  if (!isFlexRow(element)) {
    for (const [index, flow] of flows.entries()) {
      const item = layOutItem(flow, crossShare ? Math.min(width, flowWidths(flow).max) : width)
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
  const items = shareWidth(wanted, used).map((share, at) => layOutItem(flows[at] ?? [], share))
  layout.height = Math.max(leastHeight, ...items.map(({ height }) => height))
  let x = items.reduce((free, item) => free - item.width, room) * shareOf(style.get('justify-content'))
  for (const item of items) {
    place(layout, item, x, (layout.height - item.height) * crossShare)
    x += item.width + gap
  }
  return layout
}
