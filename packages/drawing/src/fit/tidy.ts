import { type Rect, union } from '@mermaid-press/graphics'
import type { Item, Picture } from '../item.ts'
import { labelsOf, placedItems } from '../scene.ts'

/** The least room between two labels of an axis, in pixels. */
const GAP = 7

/** Mermaid gives a time axis about ten ticks, however narrow it is. Where their labels collide, some are left out. */
function withSparseAxis(picture: Picture): Picture {
  const rows = new Map<string, { item: Item; box: Rect }[]>()
  for (const placed of placedItems(picture.items)) {
    const [label] = placed.item.isTick ? labelsOf([placed]) : []
    const key = label && String(Math.round(label.box.y))
    if (key) rows.set(key, [...(rows.get(key) ?? []), { item: placed.item, box: label.box }])
  }
  const dropped = new Set<Item>()
  for (const row of rows.values()) {
    const isClear = (every: number): boolean =>
      row.every(({ box }, at) => at % every > 0 || box.x + box.width + GAP <= (row[at + every]?.box.x ?? Infinity))
    let every = 1
    while (!isClear(every)) every++
    for (const [at, { item }] of row.entries()) if (at % every > 0) dropped.add(item)
  }
  const kept = (items: Item[]): Item[] =>
    items.flatMap((each) =>
      dropped.has(each) ? [] : each.tag === 'g' ? { ...each, children: kept(each.children) } : each,
    )
  return dropped.size > 0 ? { ...picture, items: kept(picture.items) } : picture
}

/** In a narrow chart, a title or the label of the last bar may reach past the side, where it would be cut off. */
function withLabelsInView(picture: Picture): Picture {
  const { x, y, width, height } = picture.viewBox
  const viewBox = labelsOf(placedItems(picture.items)).reduce((view, { box, isUpright }) => {
    const reachesOut = isUpright && (box.x < x - 1 || box.x + box.width > x + width + 1)
    // A label that lies wholly outside is not meant to be seen.
    const isPartlyIn = box.x < x + width && box.x + box.width > x
    return reachesOut && isPartlyIn ? union(view, { x: box.x - 2, y, width: box.width + 4, height }) : view
  }, picture.viewBox)
  return { ...picture, viewBox }
}

/** What a layout needs, besides Mermaid's settings, to be read in little room. */
export const tidy = (picture: Picture, type: string): Picture =>
  withLabelsInView(type === 'gantt' ? withSparseAxis(picture) : picture)
