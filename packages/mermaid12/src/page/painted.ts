import { type Declarations, type Item, item, LINE_HEIGHT } from '@mermaid-press/drawing'
import type { Matrix, Rect } from '@mermaid-press/graphics'
import { toRgba } from './colors.ts'

/** Something that a live drawing paints, as the build's steps know it. */
export interface Painted {
  item: Item
  element: SVGElement | HTMLElement
  /** Holds the colours that a step may change. For text, that is its run. */
  style: Declarations
  /** The CSS property that gives the element its `fill`. */
  fillProperty: string
  /** The shapes of the markers at its ends, by property. */
  markers: Record<string, Painted[]>
}

const DRAWN = ':not(style,title,desc,:is(defs,marker,symbol,clipPath,mask,pattern) *)'
const LENGTHS = ['x', 'y', 'width', 'height', 'cx', 'cy', 'r', 'rx', 'ry', 'x1', 'y1', 'x2', 'y2']

function paintOf(name: 'fill' | 'stroke', color: string): Declarations {
  const rgba = toRgba(color)
  return rgba[3] > 0 ? { [name]: `rgba(${rgba})` } : name === 'fill' && !color.startsWith('url') ? { fill: 'none' } : {}
}

const opacityOf = (element: Element | null, svg: Element): number =>
  element && element !== svg ? Number(getComputedStyle(element).opacity) * opacityOf(element.parentElement, svg) : 1

function attributesOf(element: Element, names: string[]): Item['attributes'] {
  const given = names.filter((name) => element.hasAttribute(name))
  return Object.fromEntries(
    given.map((name) => {
      const length: unknown = Reflect.get(element, name)
      return [name, length instanceof SVGAnimatedLength ? length.baseVal.value : String(element.getAttribute(name))]
    }),
  )
}

function shapeOf(element: SVGGeometryElement, svg: SVGSVGElement, matrix?: Matrix): Painted {
  const computed = getComputedStyle(element)
  const style = {
    ...paintOf('fill', computed.fill),
    ...paintOf('stroke', computed.stroke),
    'fill-opacity': computed.fillOpacity,
    'stroke-width': computed.strokeWidth,
    opacity: String(opacityOf(element, svg)),
  }
  const points = element.getAttribute('points')
  const shape = points
    ? item('path', { attributes: { d: `M${points}${element.localName === 'polygon' ? 'Z' : ''}` }, style, matrix })
    : item(element.localName, { attributes: { d: '', ...attributesOf(element, [...LENGTHS, 'd']) }, style, matrix })

  const markers: Painted['markers'] = {}
  for (const name of matrix ? ['marker-start', 'marker-end'] : []) {
    const id = /#([^"')]+)/.exec(computed.getPropertyValue(name))?.[1]
    const marker = id && svg.getElementById(id)
    if (!marker) continue
    const parts = [...marker.querySelectorAll('*')].filter((each) => each instanceof SVGGeometryElement)
    markers[name] = parts.map((part) => shapeOf(part, svg))
    const attributes = attributesOf(marker, ['refX', 'refY', 'markerUnits', 'viewBox'])
    shape.uses = {
      ...shape.uses,
      [name]: item('marker', { attributes, children: markers[name].map(({ item }) => item) }),
    }
  }
  return { item: shape, element, style, fillProperty: 'fill', markers }
}

/** The shapes, the labels and their backgrounds, in the order of painting. `svg` must be laid out. */
export function paintedIn(svg: SVGSVGElement): Painted[] {
  const toPicture = svg.getScreenCTM()?.inverse() ?? new DOMMatrix()
  const placed = ({ x, y, width, height }: DOMRect): Rect => {
    const corner = new DOMPoint(x, y).matrixTransform(toPicture)
    return { x: corner.x, y: corner.y, width: width * toPicture.a, height: height * toPicture.d }
  }
  const all: Painted[] = []
  const range = new Range()
  for (const element of svg.querySelectorAll<SVGElement | HTMLElement>(DRAWN)) {
    if (element.getClientRects().length === 0) continue
    if (element instanceof SVGGeometryElement) {
      const { a, b, c, d, e, f } = toPicture.multiply(element.getScreenCTM() ?? undefined)
      all.push(shapeOf(element, svg, [a, b, c, d, e, f]))
      continue
    }
    const computed = getComputedStyle(element)
    const isHtml = element instanceof HTMLElement
    const background = paintOf('fill', computed.backgroundColor)
    if (isHtml && background.fill !== 'none') {
      const rect = item('rect', { attributes: { ...placed(element.getBoundingClientRect()) }, style: background })
      all.push({ item: rect, element, style: background, fillProperty: 'background-color', markers: {} })
    }
    const fillProperty = isHtml ? 'color' : 'fill'
    const style = paintOf('fill', computed[fillProperty])
    for (const node of element.childNodes) {
      if (!(node instanceof Text) || !node.data.trim()) continue
      range.selectNode(node)
      // There is a rectangle for each line of an HTML label.
      for (const line of range.getClientRects()) {
        const box = { ...placed(line), height: Number.parseFloat(computed.fontSize) * LINE_HEIGHT }
        const children = [item('tspan', { text: node.data, box, style })]
        all.push({ item: item('text', { children }), element, style, fillProperty, markers: {} })
      }
    }
  }
  return all
}
