import { type Geometry, pointsAsPath, shapeAsPath } from '@mermaid-press/graphics'
import { styleOf } from '../css/cascade.ts'
import type { Element } from '../dom/element.ts'
import { axisOf, lengthOf, resolveLength } from './viewport.ts'

/** CSS can set these too, and then wins over the attribute. */
function sizeOf(element: Element, name: string): number | undefined {
  const text = styleOf(element).own[name] ?? element.getAttribute(name)
  const value = text === null ? undefined : resolveLength(element, text, axisOf(name))
  return value !== undefined && value >= 0 ? value : undefined
}

/** The numbers that place a rectangle, circle, ellipse, line, image or `foreignObject`, by attribute. */
export function geometryOf(element: Element): Geometry {
  const lengths = (...names: string[]): Geometry => {
    const found: Geometry = {}
    for (const name of names) found[name] = lengthOf(element, name)
    return found
  }
  const radii = (): Geometry => {
    const [rx, ry] = [sizeOf(element, 'rx'), sizeOf(element, 'ry')]
    return { rx: rx ?? ry ?? 0, ry: ry ?? rx ?? 0 }
  }
  switch (element.localName) {
    case 'line':
      return lengths('x1', 'y1', 'x2', 'y2')
    case 'circle':
      return { ...lengths('cx', 'cy'), r: sizeOf(element, 'r') ?? 0 }
    case 'ellipse':
      return { ...lengths('cx', 'cy'), ...radii() }
    default:
      return {
        ...lengths('x', 'y'),
        width: sizeOf(element, 'width') ?? 0,
        height: sizeOf(element, 'height') ?? 0,
        ...(element.localName === 'rect' && radii()),
      }
  }
}

/** Browsers draw a path up to its first mistake. */
function validPart(data: string): string {
  const mistake = data.search(/NaN|undefined|Infinity|null/)
  return mistake < 0 ? data : data.slice(0, mistake).replace(/[a-df-z][^a-df-z]*$/i, '')
}

/** Any shape as path data, less a rectangle's rounded corners. Empty for what is no shape or has no size. */
export function pathDataOf(element: Element): string {
  const name = element.localName
  if (name === 'path') return validPart(element.getAttribute('d') ?? '')
  if (name === 'polygon' || name === 'polyline') return pointsAsPath(name, element.getAttribute('points') ?? '')
  return shapeAsPath(name, geometryOf(element))
}
