import type { Declaration } from '@mermaid-press/graphics'
import { isNumber, toPixels } from '@mermaid-press/graphics'
import { changes } from '../dom/changes.ts'
import type { Element } from '../dom/element.ts'
import { SVG_NAMESPACE } from '../dom/namespaces.ts'
import { hintsOf, isHint } from './defaults.ts'
import type { Kin, Kinship } from './kinship.ts'
import { PROPERTIES } from './properties.ts'
import { readDeclarations, readSvgDeclarations } from './rules.ts'
import { INITIAL_VALUES, Style, type Values } from './style.ts'
import { soleVariable, substitute } from './variables.ts'

/** The cascade's last result for an element, and what it was made from. */
export interface Resolved {
  style: Style
  kin: Kin
  parentKin: Kin | undefined
  above: Values
  /** Set if another element of the same kin and ancestry could have another style. */
  isUnshared: boolean
  /** The count of changes when it was last found to hold. */
  checkedAt: number
}

export const styleOf = (element: Element): Style => resolve(element).style

function resolve(element: Element): Resolved {
  const known = element.resolved
  if (known?.checkedAt === changes.count) return known
  const { parentElement } = element
  const parent = parentElement ? resolve(parentElement) : undefined
  const kinship = element.ownerDocument.sheets.current
  // Each sheet has its own of both, so these also tell of a change of sheet.
  const parentKin = parent?.kin
  const above = parent?.style.inherited ?? kinship.nothing
  if (known && known.parentKin === parentKin && known.above === above && !known.isUnshared) {
    known.checkedAt = changes.count
    return known
  }
  const kin = kinship.kinOf(element, parentKin)
  let shared = kin.styles.to(above)
  element.attributeMap.forEach((value, name) => {
    if (name === 'style' || isHint(element, name)) shared = shared.to(name).to(value)
  })
  let style = shared.value
  if (!style) {
    const declared = cascade(element, kin)
    style = compute(declared, parent?.style, element, kinship)
    if (!reachesUp(declared)) shared.value = style
    kinship.size++
  }
  const isUnshared = kin.dependsOnPlace || !shared.value
  element.resolved = { style, kin, parentKin, above, isUnshared, checkedAt: changes.count }
  return element.resolved
}

/** `inherit` can ask for a value of the parent's that is not handed down. */
const reachesUp = (declared: Map<string, Declaration>): boolean =>
  [...declared.values()].some(({ name, value }) => value === 'inherit' && !isInherited(name))

const isInherited = (name: string): boolean => PROPERTIES.get(name)?.inherited !== false

function cascade(element: Element, kin: Kin): Map<string, Declaration> {
  const winners = new Map<string, Declaration>()
  const apply = (declarations: Declaration[]): void => {
    for (const next of declarations)
      if (next.important || !winners.get(next.name)?.important) winners.set(next.name, next)
  }
  apply(kin.browser)
  apply(hintsOf(element))
  apply(kin.sheets)
  const inline = element.getAttribute('style')
  if (inline) apply(element.namespaceURI === SVG_NAMESPACE ? readSvgDeclarations(inline) : readDeclarations(inline))
  return winners
}

function compute(
  declared: Map<string, Declaration>,
  parent: Style | undefined,
  element: Element,
  kinship: Kinship,
): Style {
  const above = parent?.inherited ?? kinship.nothing
  const fromParent = (name: string): string => parent?.get(name) ?? INITIAL_VALUES[name] ?? ''
  const variable = (name: string): string | undefined => declared.get(name)?.value ?? above[name]

  const specified = (name: string, value: string): string => {
    const { inherited = true, initial = '', read } = PROPERTIES.get(name) ?? {}
    const unset = inherited ? fromParent(name) : initial
    if (value === 'inherit') return fromParent(name)
    if (value === 'initial') return initial
    if (value === 'unset' || value === 'revert') return unset
    if (!read || !value.includes('var(')) return value
    const result = read(substitute(value, variable) ?? '', true) ?? unset
    // A colour may come from the page that the drawing ends up in.
    const outer = /^(fill|stroke|.*color)$/.test(name) ? soleVariable(value) : undefined
    return outer && variable(outer) === undefined ? `var(${outer},${result})` : result
  }

  const parentSize = Number(fromParent('font-size'))
  const size = declared.get('font-size')
  const fontSize = size ? computeFontSize(specified('font-size', size.value), parentSize) : parentSize
  const changed: Values = {}
  const own: Values = {}
  for (const [name, declaration] of declared) {
    const value = specified(name, declaration.value)
    if (!isInherited(name)) {
      own[name] = value
      continue
    }
    const computed = name === 'font-size' ? String(fontSize) : absolute(name, value, fontSize, fromParent(name))
    if (computed !== fromParent(name)) changed[name] = computed
  }
  return new Style(kinship.inherit(above, changed), own, element.ownerDocument.typefaces)
}

const NAMED_SIZES: Record<string, number> = {
  ...{ 'xx-small': 9, 'x-small': 10, small: 13, medium: 16 },
  ...{ large: 18, 'x-large': 24, 'xx-large': 32 },
}

function computeFontSize(value: string, parentSize: number): number {
  if (value === 'smaller') return parentSize / 1.2
  if (value === 'larger') return parentSize * 1.2
  return NAMED_SIZES[value] ?? toPixels(value, parentSize, parentSize) ?? parentSize
}

/** Children inherit the outcome of a relative value, not the value. */
function absolute(name: string, value: string, fontSize: number, parentValue: string): string {
  switch (name) {
    case 'font-weight':
      if (value === 'bolder') return Number(parentValue) < 350 ? '400' : '700'
      if (value === 'lighter') return Number(parentValue) < 550 ? '100' : '400'
      return value === 'bold' ? '700' : value === 'normal' ? '400' : value
    case 'line-height':
      return value === 'normal' || isNumber(value) ? value : `${toPixels(value, fontSize, fontSize)}px`
    case 'letter-spacing':
    case 'word-spacing':
    case 'stroke-width':
    case 'stroke-dashoffset':
      return String(toPixels(value, fontSize, fontSize) ?? 0)
    case 'color':
      return value === 'currentcolor' ? parentValue : value
    default:
      return value
  }
}
