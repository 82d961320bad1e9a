import { type Item, isPainted, item } from '@mermaid-press/drawing'
import { type Geometry, pointsAsPath, toPixels } from '@mermaid-press/graphics'
import { type Style, shapeStyleOf } from './style.ts'
import { elementsIn, type XmlElement } from './xml.ts'

export function lengthOf(value: string | undefined): number {
  if (!value) return 0
  const plain = Number(value)
  return Number.isFinite(plain) ? plain : (toPixels(value, 16) ?? 0)
}

export const boxOf = ({ attributes: { x, y, width, height } }: XmlElement) => ({
  x: lengthOf(x),
  y: lengthOf(y),
  width: lengthOf(width),
  height: lengthOf(height),
})

/** Undefined for what is no shape, or has no size. */
function geometryOf(element: XmlElement): Geometry | { d: string } | undefined {
  const { name, attributes } = element
  const { cx, cy, r, rx, ry, x1, y1, x2, y2, d, points = '' } = attributes
  switch (name) {
    case 'path':
      return d ? { d } : undefined
    case 'polygon':
    case 'polyline': {
      const data = pointsAsPath(name, points)
      return data ? { d: data } : undefined
    }
    case 'line':
      return { x1: lengthOf(x1), y1: lengthOf(y1), x2: lengthOf(x2), y2: lengthOf(y2) }
    case 'circle':
      return lengthOf(r) > 0 ? { cx: lengthOf(cx), cy: lengthOf(cy), r: lengthOf(r) } : undefined
    case 'ellipse':
      return { cx: lengthOf(cx), cy: lengthOf(cy), rx: lengthOf(rx ?? ry), ry: lengthOf(ry ?? rx) }
    case 'rect': {
      const { x, y, width, height } = boxOf(element)
      if (width <= 0 || height <= 0) return undefined
      return { x, y, width, height, rx: lengthOf(rx ?? ry), ry: lengthOf(ry ?? rx) }
    }
  }
}

/** A link's moving dashes become a CSS animation, which stops for a reader who prefers less motion. */
function animate(shape: Item, element: XmlElement): void {
  const animation = elementsIn(element).find(({ attributes }) => attributes.attributeName === 'stroke-dashoffset')
  const [from, to, seconds] = ['from', 'to', 'dur'].map((name) => Number.parseFloat(animation?.attributes[name] ?? ''))
  if (![from, to, seconds].every(Number.isFinite)) return
  shape.style.animation = `${seconds}s linear infinite`
  shape.keyframes = `from{stroke-dashoffset:${from}}to{stroke-dashoffset:${to}}`
}

export function shapeItem(element: XmlElement, style: Style): Item | undefined {
  const attributes = geometryOf(element)
  if (!attributes) return undefined
  const tag = 'd' in attributes ? 'path' : element.name
  const shape = item(tag, { attributes, style: shapeStyleOf(tag, style) })
  if (element.children.length > 0) animate(shape, element)
  return isPainted(shape) ? shape : undefined
}
