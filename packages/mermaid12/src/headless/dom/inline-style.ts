import { type Declaration, parseDeclarations, remembered } from '@mermaid-press/graphics'
import { normalize } from '../css/properties.ts'
import type { Element } from './element.ts'
import { SVG_NAMESPACE } from './namespaces.ts'

type Holder = Pick<Element, 'namespaceURI' | 'getAttribute' | 'setAttribute'>

/** `element.style`: a view of the `style` attribute. */
export class InlineStyle {
  readonly element: Holder

  constructor(element: Holder) {
    this.element = element
  }
  get length(): number {
    return parseDeclarations(this.cssText).length
  }
  get cssText(): string {
    return this.element.getAttribute('style') ?? ''
  }
  set cssText(text: string) {
    this.element.setAttribute('style', text)
  }
  getPropertyValue(name: string): string {
    return parseDeclarations(this.cssText).findLast((declared) => declared.name === name)?.value ?? ''
  }
  removeProperty(name: string): void {
    this.setProperty(name, '')
  }
  setProperty(name: string, given: unknown, priority = ''): void {
    const inSvg = this.element.namespaceURI === SVG_NAMESPACE
    const changed = withProperty(JSON.stringify([this.cssText, name, String(given ?? '').trim(), priority, inSvg]))
    if (changed !== undefined) this.cssText = changed
  }
}

/** Undefined if the value is not valid. Remembered, since each label is given the same properties one by one. */
const withProperty = remembered((question): string | undefined => {
  const [cssText, name, value, priority, inSvg]: [string, string, string, string, boolean] = JSON.parse(question)
  const [parsed, surplus] = parseDeclarations(`${name}:${value}`)
  const isValid = parsed && !parsed.important && !surplus
  if (value && !(isValid && normalize(parsed, inSvg))) return undefined
  const declarations = parseDeclarations(cssText).filter((declared) => declared.name !== name)
  if (parsed && value) declarations.push({ ...parsed, important: priority === 'important' })
  return declarations.map(write).join(' ')
}, 500)

const write = ({ name, value, important }: Declaration): string => `${name}: ${value}${important ? ' !important' : ''};`

const dashed = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)

interface Declared {
  getPropertyValue(name: string): string
  setProperty?(name: string, value: unknown): void
}

const NAMED_PROPERTIES: ProxyHandler<Declared> = {
  get: (style, key) =>
    key in style || typeof key !== 'string' ? Reflect.get(style, key) : style.getPropertyValue(dashed(key)),
  set(style, key, value) {
    if (key in style || typeof key !== 'string') return Reflect.set(style, key, value)
    style.setProperty?.(dashed(key), value)
    return true
  },
}

/** Lets `style.fontSize` stand for `font-size`. */
export const withNamedProperties = <Style extends Declared>(style: Style): Style =>
  new Proxy<Style>(style, NAMED_PROPERTIES)
