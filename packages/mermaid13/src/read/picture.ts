import { Definitions, type Item, imageItem, item, linked, type Picture, withOpacity } from '@mermaid-press/drawing'
import {
  fitViewBox,
  IDENTITY,
  multiply,
  normalizeColor,
  parseTransform,
  type Rect,
  translation,
} from '@mermaid-press/graphics'
import type { Inserts } from '../inserts.ts'
import type { Parts } from './parts.ts'
import { boxOf, shapeItem } from './shapes.ts'
import { applyStyleAttribute, colorOf, effectsOf, INITIAL_STYLE, type Style, styleOf } from './style.ts'
import { type TextReading, textItems, tooltipOf } from './text.ts'
import { elementsIn, findById, parseXml, type XmlElement } from './xml.ts'

export interface Reading extends TextReading {
  inserts: Inserts
  parts?: Parts | undefined
}

/** Reads an SVG of Mermaid 13's as what it paints. It has no style sheet, so attributes say everything. */
export function readPicture(svg: string, reading: Reading): Picture {
  const root = parseXml(svg)
  const items = new Reader(root, reading).itemsIn(root, styleOf(root, INITIAL_STYLE))
  reading.parts?.connect()
  return { viewBox: viewBoxOf(root) ?? boxOf(root), items, backdrop: undefined, overflows: false }
}

function viewBoxOf({ attributes }: XmlElement): Rect | undefined {
  const [x = 0, y = 0, width, height] =
    attributes.viewBox
      ?.trim()
      .split(/[\s,]+/)
      .map(Number) ?? []
  return width && height ? { x, y, width, height } : undefined
}

/** Reads one SVG document, within which ids are unique. */
class Reader {
  readonly #root: XmlElement
  readonly #reading: Reading
  readonly #definitions: Definitions<XmlElement>
  readonly #inUse = new Set<XmlElement>()
  #isInPart = false

  constructor(root: XmlElement, reading: Reading, rootStyle = INITIAL_STYLE) {
    this.#root = root
    this.#reading = reading
    this.#definitions = new Definitions({
      byId: (id) => findById(root, id),
      nameOf: ({ name }) => name,
      attributeOf: ({ attributes }, name) => attributes[name],
      childrenOf: elementsIn,
      colorOf(element, kind) {
        applyStyleAttribute(element)
        const { [`${kind}-color`]: color = '', [`${kind}-opacity`]: opacity = '1' } = element.attributes
        const paint = colorOf(normalizeColor(color) ?? '#000', rootStyle)
        return withOpacity(`${kind}-color`, paint, `${kind}-opacity`, opacity)
      },
      overflows: ({ attributes }) => attributes.overflow === 'visible',
      itemsIn: (element) => this.itemsIn(element, styleOf(element, rootStyle)),
    })
  }

  itemsIn(parent: XmlElement, style: Style): Item[] {
    const items: Item[] = []
    for (const child of parent.children) {
      if (typeof child !== 'string') for (const each of this.#itemsOf(child, style)) items.push(each)
    }
    return items
  }

  #itemsOf(element: XmlElement, parentStyle: Style): Item[] {
    applyStyleAttribute(element)
    const { attributes } = element
    if (attributes.opacity === '0' || attributes.display === 'none') return []
    // These make sense only in motion, and Mermaid too hides them from a reader who prefers none.
    if (attributes['data-step'] && /edge-step-(dot|highlight)/.test(attributes.class ?? '')) return []
    const isInPart = this.#isInPart
    const part = this.#reading.parts?.of(element, isInPart)
    this.#isInPart ||= part !== undefined
    const children = this.#contentOf(element, styleOf(element, parentStyle))
    this.#isInPart = isInPart
    if (children.length === 0) return children
    if (attributes.class === 'tick') for (const child of children) child.isTick = true

    const matrix = parseTransform(attributes.transform ?? null)
    const style = effectsOf(element)
    const tooltip = element.name === 'svg' ? undefined : tooltipOf(element)
    if (!style && !tooltip && !part && matrix === IDENTITY) return children
    const group = item('g', { children, style: style ?? {}, matrix: matrix === IDENTITY ? undefined : matrix })
    if (tooltip) group.tooltip = tooltip
    if (part) group.part = part
    return [style ? this.#definitions.resolve(group) : group]
  }

  #contentOf(element: XmlElement, style: Style): Item[] {
    const { name, attributes } = element
    switch (name) {
      case 'g':
        return element.children.length > 0 ? this.itemsIn(element, style) : this.#inserted(element, style)
      case 'a':
        return linked((key) => attributes[key], this.itemsIn(element, style))
      case 'text':
        return textItems(element, style, this.#reading)
      case 'svg':
        return [clipped(viewportItem(element, this.itemsIn(element, style)), element)]
      case 'image':
        return imageItem((key) => attributes[key], boxOf(element))
      case 'use':
        return this.#used(element, style)
      default: {
        const shape = shapeItem(element, style)
        return shape ? [this.#definitions.resolve(shape)] : []
      }
    }
  }

  /** An icon or a formula, in the colour of its label unless it was given another. */
  #inserted({ attributes }: XmlElement, outer: Style): Item[] {
    const markup = this.#reading.inserts.markupOf(attributes.class)
    if (!markup) return []
    const color = attributes.color ? outer.color : colorOf(outer.fill, outer)
    const root = parseXml(markup)
    const style = { ...INITIAL_STYLE, color, fill: color, 'font-family': outer['font-family'] }
    return [
      {
        ...viewportItem(root, new Reader(root, { ...this.#reading, parts: undefined }, style).itemsIn(root, style)),
        isArtwork: true,
      },
    ]
  }

  #used(use: XmlElement, style: Style): Item[] {
    const address = use.attributes.href ?? use.attributes['xlink:href']
    const target = address?.startsWith('#') ? findById(this.#root, address.slice(1)) : undefined
    if (!target || this.#inUse.has(target)) return []
    this.#inUse.add(target)
    const children = this.#itemsOf(target, style)
    this.#inUse.delete(target)
    const { x, y } = boxOf(use)
    return [item('g', { children, matrix: translation(x, y) })]
  }
}

function viewportItem(svg: XmlElement, children: Item[]): Item {
  const [frame, viewBox] = [boxOf(svg), viewBoxOf(svg)]
  const fit = viewBox ? fitViewBox(viewBox, frame, svg.attributes.preserveAspectRatio) : IDENTITY
  return item('g', { children, matrix: multiply(translation(frame.x, frame.y), fit) })
}

/** MathJax makes a tall bracket by stretching a piece and cutting it to size. */
function clipped(content: Item, svg: XmlElement): Item {
  const frame = item('rect', { attributes: boxOf(svg) })
  return item('g', { children: [content], uses: { 'clip-path': item('clipPath', { children: [frame] }) } })
}
