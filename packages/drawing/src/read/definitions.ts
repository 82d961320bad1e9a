import { type Declarations, type Item, item } from '../item.ts'

const PAINTS = /^(linearGradient|radialGradient|pattern)$/
const KINDS: Record<string, RegExp> = {
  ...{ fill: PAINTS, stroke: PAINTS, filter: /^filter$/, 'clip-path': /^clipPath$/, mask: /^mask$/ },
  ...{ 'marker-start': /^marker$/, 'marker-mid': /^marker$/, 'marker-end': /^marker$/ },
}

const REGION = 'x y width height'
const GRADIENT = 'gradientUnits gradientTransform spreadMethod'
const PRIMITIVE = `${REGION} in in2 result`

/** The attributes that each kind of definition keeps. `feImage`, which fetches, is not among them. */
const ATTRIBUTES = new Map(
  Object.entries({
    marker: 'viewBox refX refY markerWidth markerHeight markerUnits orient preserveAspectRatio',
    linearGradient: `x1 y1 x2 y2 ${GRADIENT}`,
    radialGradient: `cx cy r fx fy ${GRADIENT}`,
    stop: 'offset',
    pattern: `${REGION} viewBox patternUnits patternContentUnits patternTransform`,
    clipPath: 'clipPathUnits transform',
    mask: `${REGION} maskUnits maskContentUnits`,
    filter: `${REGION} filterUnits primitiveUnits color-interpolation-filters`,
    feDropShadow: `${PRIMITIVE} dx dy stdDeviation`,
    feGaussianBlur: `${PRIMITIVE} stdDeviation`,
    feOffset: `${PRIMITIVE} dx dy`,
    feFlood: PRIMITIVE,
    feBlend: `${PRIMITIVE} mode`,
    feColorMatrix: `${PRIMITIVE} type values`,
    feComposite: `${PRIMITIVE} operator k1 k2 k3 k4`,
    feMorphology: `${PRIMITIVE} operator radius`,
    feMerge: PRIMITIVE,
    feMergeNode: 'in',
  }).map(([tag, names]) => [tag.toLowerCase(), { tag, names: names.split(' ') }]),
)

/** How to read the elements of an engine's drawing. */
export interface DocumentReader<Element> {
  byId(id: string): Element | null | undefined
  nameOf(element: Element): string
  attributeOf(element: Element, name: string): string | null | undefined
  childrenOf(element: Element): Element[]
  /** A colour with its opacity, such as `stop-color`, as it is computed for the element. */
  colorOf(element: Element, kind: 'stop' | 'flood'): Declarations
  overflows(element: Element): boolean
  /** What the element's children paint. */
  itemsIn(element: Element): Item[]
}

/** Finds what `url(#…)` refers to. A definition that nothing refers to is never read, and so is dropped. */
export class Definitions<Element> {
  readonly #reader: DocumentReader<Element>
  readonly #items = new Map<string, Item | undefined>()

  constructor(reader: DocumentReader<Element>) {
    this.#reader = reader
  }

  /** Moves each reference from an item's style to its `uses`. */
  resolve(user: Item): Item {
    for (const property in user.style) {
      const value = user.style[property]
      if (!value?.startsWith('url(#')) continue
      const definition = this.#find(value.slice('url(#'.length, -1))
      delete user.style[property]
      if (definition && KINDS[property]?.test(definition.tag)) user.uses = { ...user.uses, [property]: definition }
      else if (property === 'fill') user.style.fill = 'none'
    }
    return user
  }

  #find(id: string): Item | undefined {
    if (!this.#items.has(id)) {
      // Set first, so that a definition which refers to itself finds nothing.
      this.#items.set(id, undefined)
      const element = this.#reader.byId(id)
      this.#items.set(id, element ? this.#read(element)[0] : undefined)
    }
    return this.#items.get(id)
  }

  #read(element: Element): Item[] {
    const reader = this.#reader
    const { tag, names } = ATTRIBUTES.get(reader.nameOf(element).toLowerCase()) ?? {}
    if (!tag || !names) return []
    const attributes: Item['attributes'] = {}
    for (const name of names) {
      const value = reader.attributeOf(element, name)
      if (value && /^[\w\s.,%()+-]+$/.test(value)) attributes[name] = value
    }
    const colored = tag === 'stop' ? 'stop' : /^fe(DropShadow|Flood)$/.test(tag) && 'flood'
    const style = colored ? reader.colorOf(element, colored) : {}
    if (tag === 'marker' && reader.overflows(element)) style.overflow = 'visible'
    const holdsShapes = /^(marker|pattern|clipPath|mask)$/.test(tag)
    const children = holdsShapes
      ? reader.itemsIn(element)
      : reader.childrenOf(element).flatMap((child) => this.#read(child))
    return [item(tag, { attributes, style, children })]
  }
}
