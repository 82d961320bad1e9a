import { type Declarations, dashesOf, filterOf, round, withOpacity } from '@mermaid-press/drawing'
import { normalizeColor, parseDeclarations, remembered, toPixels } from '@mermaid-press/graphics'
import type { XmlElement } from './xml.ts'

/** The properties that an element inherits, each with its initial value. */
const INITIAL = {
  color: '#000',
  fill: '#000',
  'fill-opacity': '1',
  'fill-rule': 'nonzero',
  'clip-rule': 'nonzero',
  stroke: 'none',
  'stroke-opacity': '1',
  'stroke-width': '1',
  'stroke-dasharray': 'none',
  'stroke-dashoffset': '0',
  'stroke-linecap': 'butt',
  'stroke-linejoin': 'miter',
  'stroke-miterlimit': '4',
  'paint-order': 'normal',
  'font-family': '',
  'font-size': '16',
  'font-style': 'normal',
  'font-weight': 'normal',
  'letter-spacing': '0',
  'text-anchor': 'start',
  'text-decoration': 'none',
  'dominant-baseline': 'auto',
  'xml:space': 'default',
}

/** Lengths are numbers of pixels, and colours are in their shortest form. */
export type Style = typeof INITIAL
type Property = keyof Style

export const INITIAL_STYLE: Style = INITIAL

const INHERITED = new Set(Object.keys(INITIAL))
const LENGTHS = new Set(['font-size', 'stroke-width', 'stroke-dashoffset', 'letter-spacing'])
const COLORS = new Set(['color', 'fill', 'stroke'])

const paintOf = remembered((value: string): string | undefined => {
  if (value === 'none') return value
  const id = /^url\(["']?#([^"')]+)/.exec(value)?.[1]
  return id ? `url(#${id})` : normalizeColor(value)
})

/** Undefined for a value that a browser would pass over. */
function computed(name: string, value: string, parent: Style): string | undefined {
  if (COLORS.has(name)) return paintOf(value)
  if (!LENGTHS.has(name)) return value === 'inherit' ? undefined : value
  const fontSize = Number(parent['font-size'])
  return toPixels(value, fontSize, name === 'font-size' ? fontSize : undefined)?.toString()
}

/** Moves an element's `style` into its attributes, which it outranks. */
export function applyStyleAttribute({ attributes }: XmlElement): void {
  if (!attributes.style) return
  for (const { name, value } of parseDeclarations(attributes.style)) attributes[name] = value
}

export function styleOf({ attributes }: XmlElement, parent: Style): Style {
  let style = parent
  for (const name in attributes) {
    const value = INHERITED.has(name) ? computed(name, attributes[name] as string, parent) : undefined
    if (value === undefined) continue
    if (style === parent) style = { ...parent }
    style[name as Property] = value
  }
  return style
}

export const colorOf = (paint: string, style: Style): string => (paint === 'currentcolor' ? style.color : paint)

export const fillOf = (style: Style): Declarations =>
  withOpacity('fill', colorOf(style.fill, style), 'fill-opacity', style['fill-opacity'])

const STROKE: Property[] = [
  'stroke-width',
  'stroke-dashoffset',
  'stroke-linecap',
  'stroke-linejoin',
  'stroke-miterlimit',
  'paint-order',
]

export function strokeOf(style: Style): Declarations {
  if (style.stroke === 'none' || style['stroke-width'] === '0') return {}
  const stroke = withOpacity('stroke', colorOf(style.stroke, style), 'stroke-opacity', style['stroke-opacity'])
  for (const name of STROKE) if (style[name] !== INITIAL[name]) stroke[name] = style[name]
  const dashes = dashesOf(style['stroke-dasharray'])
  if (dashes) stroke['stroke-dasharray'] = dashes
  return stroke
}

export function shapeStyleOf(tag: string, style: Style): Declarations {
  if (tag === 'line') return strokeOf(style)
  const declarations = Object.assign(fillOf(style), strokeOf(style))
  if (style['fill-rule'] !== 'nonzero') declarations['fill-rule'] = style['fill-rule']
  if (style['clip-rule'] !== 'nonzero') declarations['clip-rule'] = style['clip-rule']
  return declarations
}

/** What applies to an element as a whole, or undefined if there is nothing. */
export function effectsOf({ attributes }: XmlElement): Declarations | undefined {
  const { opacity, filter, mask, 'clip-path': clip, 'mix-blend-mode': blend } = attributes
  if (!(opacity ?? filter ?? mask ?? clip ?? blend)) return undefined
  const effects: Declarations = {}
  if (Number(opacity) < 1) effects.opacity = String(round(Number(opacity), 3))
  const safeFilter = filter && filter !== 'none' && filterOf(filter)
  if (safeFilter) effects.filter = safeFilter
  if (mask?.startsWith('url(#')) effects.mask = mask
  if (clip?.startsWith('url(#')) effects['clip-path'] = clip
  if (blend && blend !== 'normal') effects['mix-blend-mode'] = blend
  return effects
}
