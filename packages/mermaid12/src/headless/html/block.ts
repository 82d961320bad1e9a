import { styleOf } from '../css/cascade.ts'
import type { Style } from '../css/style.ts'
import type { Element } from '../dom/element.ts'
import { geometryOf } from '../svg/shapes.ts'
import { gridOf, isFlex } from './containers.ts'
import { across, borderBoxSize, clamp, down, insetOf, marginOf } from './edges.ts'
import { layOutFlex } from './flex.ts'
import { emptyLayout, type Layout, place } from './fragments.ts'
import { isReplaced, replacedSize } from './image.ts'
import { type Flow, flowOf, type InlineItem } from './inline-items.ts'
import { layOutLine } from './line-box.ts'
import { breakLines } from './line-breaking.ts'
import { listMarker } from './list.ts'
import { layOutGrid } from './table.ts'
import { usedWidth } from './widths.ts'

/** With the margins that it shares with its neighbours, which its own size leaves out. */
interface BlockLayout extends Layout {
  before: number
  after: number
}

const collapse = (a: number, b: number): number => Math.max(a, b, 0) + Math.min(a, b, 0)

function layOutParagraph(items: InlineItem[], block: Style, room: number): Layout {
  const atoms = new Map<Element, Layout>()
  for (const { kind, element } of items) if (kind === 'atom') atoms.set(element, withMargins(element, room))
  const context = { block, room, atoms, open: [] }
  const paragraph = emptyLayout(room)
  for (const spans of breakLines(items, room, ({ element }) => atoms.get(element)?.width ?? 0)) {
    const line = layOutLine(spans, context)
    place(paragraph, line, 0, paragraph.height)
    paragraph.height += line.height
  }
  return paragraph
}

function withMargins(element: Element, room: number): Layout {
  const style = styleOf(element)
  const box = layOutBox(element, usedWidth(element, room), room)
  const outer = emptyLayout(box.width + across(marginOf, style))
  place(outer, box, marginOf(style, 'left'), box.before)
  return { ...outer, height: box.before + box.height + box.after }
}

function leftOf(element: Element, width: number, room: number): number {
  const style = styleOf(element)
  if (style.get('margin-left') !== 'auto') return marginOf(style, 'left')
  return Math.max(0, room - width) / (style.get('margin-right') === 'auto' ? 2 : 1)
}

/** Stacks blocks and paragraphs. The first and last margins are left for the container. */
export function layOutFlow(flow: Flow, block: Style, room: number): BlockLayout {
  const layout = { ...emptyLayout(room), before: 0, after: 0 }
  for (const part of flow) {
    const child: BlockLayout = Array.isArray(part)
      ? { ...layOutParagraph(part, block, room), before: 0, after: 0 }
      : layOutBox(part, usedWidth(part, room), room)
    const gap = collapse(layout.after, child.before)
    // The margins of an empty block run together.
    const isEmpty = child.height === 0
    if (!isEmpty && layout.height === 0) layout.before = gap
    else if (!isEmpty) layout.height += gap
    place(layout, child, Array.isArray(part) ? 0 : leftOf(part, child.width, room), layout.height)
    layout.height += child.height
    layout.after = isEmpty ? collapse(gap, child.after) : child.after
  }
  return layout
}

/** A flow with all its margins inside. */
export function enclose(flow: BlockLayout): Layout {
  const layout = emptyLayout(flow.width)
  place(layout, flow, 0, flow.before)
  return { ...layout, height: flow.before + flow.height + flow.after }
}

/** A percentage counts only if the parent's height is stated too. */
function statedHeight(element: Element): number | undefined {
  if (element.localName === 'foreignObject') return geometryOf(element).height
  const style = styleOf(element)
  const parent = style.get('height').endsWith('%') ? element.parentElement : null
  return borderBoxSize(style, 'height', parent ? statedHeight(parent) : undefined)
}

function layOutContent(element: Element, width: number, room: number): BlockLayout {
  const closed = (layout: Layout): BlockLayout => ({ ...layout, before: 0, after: 0 })
  if (isReplaced(element)) return closed({ ...emptyLayout(width), height: replacedSize(element, room).height })
  const grid = gridOf(element)
  const height = (statedHeight(element) ?? 0) - down(insetOf, styleOf(element))
  if (grid) return closed(layOutGrid(grid, width, height, layOutBox))
  return isFlex(element)
    ? closed(layOutFlex(element, width, height, (item, share) => enclose(layOutFlow(item, styleOf(element), share))))
    : layOutFlow(flowOf(element), styleOf(element), width)
}

/** Lays out an element whose border box is `width` wide. */
export function layOutBox(element: Element, width: number, room = width): BlockLayout {
  const style = styleOf(element)
  const content = layOutContent(element, Math.max(0, width - across(insetOf, style)), room)
  const display = style.get('display')
  const stated = isReplaced(element) ? undefined : statedHeight(element)
  const isOpen = display === 'block' || display === 'list-item'
  const opensTop = isOpen && insetOf(style, 'top') === 0
  const opensBottom = isOpen && insetOf(style, 'bottom') === 0 && stated === undefined

  const needed =
    content.height + down(insetOf, style) + (opensTop ? 0 : content.before) + (opensBottom ? 0 : content.after)
  const height = clamp(
    display.startsWith('table') ? Math.max(needed, stated ?? 0) : (stated ?? needed),
    style,
    'height',
  )
  const spare = display === 'table-cell' && style.get('vertical-align') === 'middle' ? (height - needed) / 2 : 0

  const layout = { ...emptyLayout(width), height }
  layout.fragments.push({ kind: 'box', element, x: 0, y: 0, width, height })
  place(layout, content, insetOf(style, 'left'), insetOf(style, 'top') + (opensTop ? 0 : content.before) + spare)
  if (display === 'list-item') layout.fragments.splice(1, 0, ...listMarker(element, layout.firstBaseline))
  return {
    ...layout,
    before: collapse(marginOf(style, 'top'), opensTop ? content.before : 0),
    after: collapse(marginOf(style, 'bottom'), opensBottom ? content.after : 0),
  }
}
