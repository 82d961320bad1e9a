import {
  Definitions,
  type Item,
  isPainted,
  item,
  type Part,
  type Picture,
  withOwnDirection,
} from '@mermaid-press/drawing'
import { IDENTITY, parseColor, type Rect } from '@mermaid-press/graphics'
import {
  boundingBox,
  drawnChildren,
  type Element,
  geometryOf,
  localMatrix,
  pathDataOf,
  styleOf,
  viewBoxOf,
} from '../headless/index.ts'
import { htmlItems } from './html.ts'
import { effectsOf, paintOf, paintWithOpacity } from './paint.ts'
import { svgTextItems } from './text.ts'
import { imageItem, linked } from './urls.ts'

/** Reads a drawing of Mermaid's, which must be in the document, as what it paints. */
export function flatten(svg: Element, parts: Map<Element, Part>): Picture {
  const { own } = styleOf(svg)
  const background = own['background-color']
  return {
    viewBox: frameOf(svg),
    items: new Flattener(svg, parts).childrenOf(svg),
    backdrop: background && parseColor(background)?.[3] ? background : undefined,
    overflows: own.overflow === 'visible',
  }
}

function frameOf(svg: Element): Rect {
  const box = viewBoxOf(svg)
  if (box?.width && box.height) return box
  const { x, y, width, height } = boundingBox(svg)
  return { x: x - 8, y: y - 8, width: width + 16, height: height + 16 }
}

/** Mermaid draws a message's words, line and number side by side. One group for them all is shorter. */
function joinParts(items: Item[]): Item[] {
  const joined: Item[] = []
  for (const each of items) {
    const last = joined.at(-1)
    if (each.part && last?.part && last.part.id === each.part.id) {
      last.children.push(...each.children)
      if (each.part.from) last.part = each.part
    } else joined.push(each)
  }
  return joined
}

export class Flattener {
  readonly #definitions: Definitions<Element>
  readonly #parts: Map<Element, Part>

  constructor(svg: Element, parts: Map<Element, Part>) {
    this.#parts = parts
    this.#definitions = new Definitions({
      byId: (id) => svg.getElementById(id),
      nameOf: (element) => element.lowerName,
      attributeOf: (element, name) => element.getAttribute(name),
      childrenOf: (element) => element.children,
      colorOf: (element, kind) => paintWithOpacity(styleOf(element), `${kind}-color`, `${kind}-opacity`),
      overflows: (element) => styleOf(element).own.overflow === 'visible',
      itemsIn: (element) => this.childrenOf(element),
    })
  }

  childrenOf(element: Element): Item[] {
    return joinParts(drawnChildren(element).flatMap((child) => this.itemsOf(child)))
  }

  itemsOf(element: Element): Item[] {
    const { own } = styleOf(element)
    if (own.opacity === '0') return []
    const content = this.#contentOf(element)
    if (content.length === 0) return []
    if (element.getAttribute('class') === 'tick') for (const child of content) child.isTick = true
    const matrix = localMatrix(element)
    const effects = this.#definitions.resolve(item('g', { ...effectsOf(element), children: content }))
    const hasEffects = Object.keys(effects.style).length > 0 || effects.uses
    const items =
      hasEffects || matrix !== IDENTITY ? [{ ...effects, matrix: matrix === IDENTITY ? undefined : matrix }] : content
    const part = this.#parts.get(element)
    return part ? [item('g', { part, children: items })] : items
  }

  #contentOf(element: Element): Item[] {
    const { localName } = element
    switch (localName) {
      case 'svg':
        return [item('g', { children: this.childrenOf(element), isArtwork: true })]
      case 'g':
      case 'switch':
        return this.childrenOf(element)
      case 'a':
        return linked(element, this.childrenOf(element))
      case 'text':
        return withOwnDirection(svgTextItems(element))
      case 'foreignObject':
        return htmlItems(element, this)
      case 'image':
        return imageItem(element, geometryOf(element))
      case 'path':
      case 'polygon':
      case 'polyline': {
        const d = pathDataOf(element)
        return d ? this.#shape('path', { d }, element) : []
      }
      case 'rect':
      case 'circle':
      case 'ellipse':
      case 'line':
        return pathDataOf(element) ? this.#shape(localName, geometryOf(element), element) : []
      default:
        return []
    }
  }

  #shape(tag: string, attributes: Item['attributes'], element: Element): Item[] {
    if (styleOf(element).get('visibility') !== 'visible') return []
    const shape = this.#definitions.resolve(item(tag, { attributes, ...paintOf(element, tag) }))
    return isPainted(shape) ? [shape] : []
  }
}
