import { changes } from '../dom/changes.ts'
import type { Element } from '../dom/element.ts'
import { SVG_NAMESPACE } from '../dom/namespaces.ts'
import { defaultDeclarations } from './defaults.ts'
import { isNumber, toPixels } from './length.ts'
import { PROPERTIES } from './properties.ts'
import { type RuleSet, readDeclarations, readSvgDeclarations } from './rules.ts'
import { INITIAL_VALUES, Style, type Values } from './style.ts'
import type { Declaration } from './syntax.ts'
import { soleVariable, substitute } from './variables.ts'

const NOTHING: Values = {}

export function styleOf(element: Element): Style {
  const { knownStyle } = element
  if (knownStyle?.checkedAt === changes.count) return knownStyle
  const { parentElement } = element
  const parent = parentElement ? styleOf(parentElement) : undefined
  const sheets = element.ownerDocument.sheets.current
  const holds = knownStyle && knownStyle.parent === parent && knownStyle.sheets === sheets
  const style = holds ? knownStyle : compute(cascade(element, sheets.set), parent, element)
  style.checkedAt = changes.count
  style.parent = parent
  style.sheets = sheets
  element.knownStyle = style
  return style
}

function cascade(element: Element, rules: RuleSet): Map<string, Declaration> {
  const winners = new Map<string, Declaration>()
  const apply = (declarations: Declaration[]): void => {
    for (const next of declarations)
      if (next.important || !winners.get(next.name)?.important) winners.set(next.name, next)
  }
  apply(defaultDeclarations(element))
  for (const { declarations } of rules.matching(element)) apply(declarations)
  const inline = element.getAttribute('style')
  if (inline) apply(element.namespaceURI === SVG_NAMESPACE ? readSvgDeclarations(inline) : readDeclarations(inline))
  return winners
}

function compute(declared: Map<string, Declaration>, parent: Style | undefined, element: Element): Style {
  const above = parent?.inherited ?? NOTHING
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
  let inherited: Values = above
  const own: Values = {}
  for (const [name, declaration] of declared) {
    const value = specified(name, declaration.value)
    if (PROPERTIES.get(name)?.inherited === false) {
      own[name] = value
      continue
    }
    const computed = name === 'font-size' ? String(fontSize) : absolute(name, value, fontSize, fromParent(name))
    if (computed === fromParent(name)) continue
    if (inherited === above) inherited = { ...above }
    inherited[name] = computed
  }
  return new Style(inherited, own, element.ownerDocument.typefaces)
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
