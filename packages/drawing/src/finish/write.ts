import { isTranslation, type Matrix } from '@mermaid-press/graphics'
import type { Item, Part } from '../item.ts'
import { numeral } from './numbers.ts'
import { shortPath } from './path.ts'
import { ID, Sheet } from './sheet.ts'
import { mergeRuns } from './simplify.ts'

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }
const NOT_XML = /[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu

/** Our own, because XML also forbids some characters, and a library would weigh on the script of the client route. */
export const escapeText = (text: string): string =>
  text.replace(NOT_XML, '').replace(/[&<>"]/g, (character) => ESCAPES[character] ?? '')

const ZERO_BY_DEFAULT = /^(c?[xy]|[xy][12]|r[xy])$/
/** In HTML, only the elements of SVG and MathML may close themselves. */
const HTML_ELEMENT = /^(div|span|p|b|strong|i|em)$/

/** A hundredth of a pixel, at the scale at which something is shown. A tenth can tip text onto the next pixel. */
const decimalsAt = (scale: number): number => 2 + Math.max(0, Math.ceil(Math.log10(scale) - 0.1))

function transformOf(matrix: Matrix, decimals: number): string {
  const [x, y] = [numeral(matrix[4], decimals), numeral(matrix[5], decimals)]
  if (isTranslation(matrix)) return x === '0' && y === '0' ? '' : `translate(${x} ${y})`
  return `matrix(${matrix.slice(0, 4).map((value) =>
    Number(value.toPrecision(5))
      .toFixed(6)
      .replace(/\.?0+$/, ''),
  )},${x},${y})`
}

/** Most links of a flowchart name their ends in their id, as `L_A_B_0` does. The viewer reads them from there. */
function partAttributes({ id = '', from = '', to = '' }: Part): Record<string, string> {
  const [, namedFrom, namedTo] = /^L_([^_]+)_([^_]+)_\d+$/.exec(id) ?? []
  if (namedFrom === from && namedTo === to) return { 'data-id': escapeText(id) }
  return { 'data-id': escapeText(id), 'data-from': escapeText(from), 'data-to': escapeText(to) }
}

/** Turns items into markup, and gathers the styles and definitions that they use. */
export class Writer {
  readonly sheet = new Sheet()
  readonly #idsByItem = new Map<Item, string>()
  readonly #idsByMarkup = new Map<string, string>()
  hasLinks = false

  get definitions(): string {
    const all = Array.from(this.#idsByMarkup, ([markup, id]) => markup.replace(/^<\w+/, `$& id="${id}"`))
    return all.length > 0 ? `<defs>${all.join('')}</defs>` : ''
  }

  /** `isOpen` is set within a node that has a class of its author's. */
  write(given: Item, outerScale = 1, isOpen = false): string {
    const each = given.tag === 'text' ? mergeRuns(given) : given
    const { tag, matrix, part, text = '' } = each
    if (!tag) return escapeText(text)
    const scale = outerScale * (matrix ? Math.hypot(matrix[0], matrix[1]) : 1)
    const attributes = {
      class: this.#classesOf(each, isOpen),
      ...(part && partAttributes(part)),
      transform: matrix ? transformOf(matrix, decimalsAt(outerScale)) : '',
      ...this.#attributesOf(each, decimalsAt(scale)),
    }
    const start =
      tag + Object.entries(attributes).reduce((all, [name, value]) => (value ? `${all} ${name}="${value}"` : all), '')
    const tooltip = each.tooltip ? `<title>${escapeText(each.tooltip)}</title>` : ''
    const holdsOpen = isOpen || Boolean(part?.classes.length)
    const content =
      tooltip + escapeText(text) + each.children.map((child) => this.write(child, scale, holdsOpen)).join('')
    if (!content && !HTML_ELEMENT.test(tag)) return `<${start}/>`
    // The space keeps the words of two labels apart in a search index.
    return `<${start}>${content}</${tag}>${tag === 'text' ? ' ' : ''}`
  }

  #attributesOf({ tag, attributes, uses = {} }: Item, decimals: number): Record<string, string> {
    if (tag === 'a') this.hasLinks = true
    const found: Record<string, string> = {}
    const hasMarkers = 'marker-start' in uses || 'marker-end' in uses
    for (const [name, value] of Object.entries(attributes)) {
      if (name === 'd') found.d = shortPath(String(value), decimals, hasMarkers)
      else if (typeof value === 'string') found[name] = escapeText(value)
      else found[name] = numeral(value, decimals)
      if (typeof value === 'number' && found[name] === '0' && ZERO_BY_DEFAULT.test(name)) delete found[name]
    }
    if (tag === 'rect' && found.rx === found.ry) delete found.ry
    return found
  }

  #classesOf({ style, switching, uses = {}, keyframes, only, part }: Item, isOpen: boolean): string {
    const all = { ...style }
    for (const [name, used] of Object.entries(uses)) all[name] = `url(#${this.#idOf(used)})`
    if (keyframes) all.animation = `${this.sheet.keyframesName(keyframes)} ${style.animation}`
    const own = [this.sheet.classFor(all, switching, isOpen), only && this.sheet.classForOnly(only)]
    return [...own, ...(part?.classes.map(escapeText) ?? [])].filter(Boolean).join(' ')
  }

  /** Mermaid gives each edge a marker of its own. Those that come out the same are written once. */
  #idOf(definition: Item): string {
    let id = this.#idsByItem.get(definition)
    if (!id) {
      // A definition is drawn at a scale that its user decides.
      const markup = this.write(definition)
      id = this.#idsByMarkup.get(markup) ?? `${ID}-${this.#idsByMarkup.size.toString(36)}`
      this.#idsByMarkup.set(markup, id)
      this.#idsByItem.set(definition, id)
    }
    return id
  }
}
