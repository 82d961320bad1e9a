import {
  type ClientRect,
  EMPTY_RECT,
  mapRect,
  PAGE_WIDTH,
  type Rect,
  toClientRect,
  union,
} from '@mermaid-press/graphics'
import { styleOf } from '../css/cascade.ts'
import type { Element } from '../dom/element.ts'
import { isRendered } from '../svg/bounds.ts'
import { screenMatrix } from '../svg/viewport.ts'
import { layOutFlow } from './block.ts'
import { layOutForeignObject } from './foreign-object.ts'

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
