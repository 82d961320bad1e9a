import {
  type ClientRect,
  EMPTY_RECT,
  mapRect,
  pathBounds,
  type Rect,
  toClientRect,
  union,
} from '@mermaid-press/graphics'
import { styleOf } from '../css/cascade.ts'
import type { Element } from '../dom/element.ts'
import { SVG_NAMESPACE } from '../dom/namespaces.ts'
import { isElement } from '../dom/node.ts'
import { geometryOf, pathDataOf } from './shapes.ts'
import { textBounds } from './text.ts'
import { isOutermost, localMatrix, screenMatrix, viewportOf } from './viewport.ts'

const NOT_DRAWN = /^(defs|marker|symbol|clipPath|mask|pattern|filter|.*Gradient|style|title|desc|metadata)$/

/** The SVG children that take part in the picture. */
export function drawnChildren(element: Element): Element[] {
  const children: Element[] = []
  for (let child = element.firstChild; child; child = child.nextSibling) {
    const mayBeDrawn = isElement(child) && child.namespaceURI === SVG_NAMESPACE && !NOT_DRAWN.test(child.localName)
    if (mayBeDrawn && styleOf(child as Element).own.display !== 'none') children.push(child as Element)
  }
  return element.localName === 'switch' ? children.slice(0, 1) : children
}

function ownBounds(element: Element): Rect | undefined {
  switch (element.localName) {
    case 'svg':
    case 'g':
    case 'a':
    case 'switch':
      return contentBounds(element)
    case 'text':
    case 'tspan':
      return textBounds(element)
    case 'rect':
    case 'image':
    case 'foreignObject': {
      const { x = 0, y = 0, width = 0, height = 0 } = geometryOf(element)
      return { x, y, width, height }
    }
    case 'circle':
    case 'ellipse': {
      const { cx = 0, cy = 0, r = 0, rx = r, ry = r } = geometryOf(element)
      return { x: cx - rx, y: cy - ry, width: 2 * rx, height: 2 * ry }
    }
    case 'line':
    case 'path':
    case 'polygon':
    case 'polyline':
      return pathBounds(pathDataOf(element))
    default:
      return undefined
  }
}

const NEEDS_AREA = /^(rect|image|foreignObject|circle|ellipse)$/

function contentBounds(container: Element): Rect | undefined {
  let bounds: Rect | undefined
  for (const child of drawnChildren(container)) {
    const box = ownBounds(child)
    if (!box || (NEEDS_AREA.test(child.localName) && !(box.width && box.height))) continue
    bounds = union(bounds, mapRect(localMatrix(child), box))
  }
  return bounds
}

export function isRendered(element: Element | null): boolean {
  for (let node = element; node; node = node.parentElement) if (styleOf(node).own.display === 'none') return false
  return element?.isConnected === true
}

/** `getBBox`: in the element's own coordinates, without strokes or markers. */
export const boundingBox = (element: Element): Rect => (isRendered(element) && ownBounds(element)) || EMPTY_RECT

export function clientRectOfSvg(element: Element): ClientRect {
  if (element.localName === 'svg' && isOutermost(element)) return toClientRect({ x: 8, y: 8, ...viewportOf(element) })
  return toClientRect(mapRect(screenMatrix(element), boundingBox(element)))
}
