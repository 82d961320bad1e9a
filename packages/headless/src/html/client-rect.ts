import { styleOf } from '../css/cascade.ts'
import type { Element } from '../dom/element.ts'
import { PAGE_WIDTH } from '../screen.ts'
import { isRendered } from '../svg/bounds.ts'
import { mapRect } from '../svg/matrix.ts'
import { type ClientRect, EMPTY_RECT, type Rect, toClientRect, union } from '../svg/rect.ts'
import { geometryOf } from '../svg/shapes.ts'
import { screenMatrix } from '../svg/viewport.ts'
import { enclose, layOutFlow } from './block.ts'
import { emptyLayout, type Fragment, place } from './fragments.ts'
import { flowOf } from './inline-items.ts'

/** The HTML inside a `foreignObject`, in that element's coordinates. */
export function layOutForeignObject(holder: Element): Fragment[] {
  const { x = 0, y = 0, width = 0 } = geometryOf(holder)
  const layout = emptyLayout(width)
  place(layout, enclose(layOutFlow(flowOf(holder), styleOf(holder), width)), x, y)
  return layout.fragments
}

export function clientRectOf(element: Element): ClientRect {
  if (!isRendered(element)) return toClientRect(EMPTY_RECT)
  const holder = element.closest('foreignObject')
  const { body } = element.ownerDocument
  const fragments = holder ? layOutForeignObject(holder) : layOutFlow([body], styleOf(body), PAGE_WIDTH).fragments
  const box = fragments
    .filter((fragment) => fragment.kind === 'box' && fragment.element === element)
    .reduce<Rect | undefined>(union, undefined)
  return toClientRect(holder && box ? mapRect(screenMatrix(holder), box) : (box ?? EMPTY_RECT))
}
