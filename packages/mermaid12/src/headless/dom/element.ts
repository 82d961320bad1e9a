import type { Resolved } from '../css/cascade.ts'
import { changes } from './changes.ts'
import { ClassList } from './class-list.ts'
import type { Document } from './document.ts'
import { InlineStyle, withNamedProperties } from './inline-style.ts'
import { innerMarkup, outerMarkup, setInnerMarkup } from './markup.ts'
import { HTML_NAMESPACE, XLINK_NAMESPACE } from './namespaces.ts'
import { ELEMENT_NODE, isElement, type Node } from './node.ts'
import { ParentNode } from './parent.ts'
import { matcher } from './select.ts'

/** These change all through a layout, and no selector of Mermaid's looks at them. */
const PLACEMENT = new Set('transform x y x1 y1 x2 y2 cx cy dx dy d points width height viewBox'.split(' '))

const qualified = (namespace: string | null, name: string): string =>
  namespace === XLINK_NAMESPACE && !name.includes(':') ? `xlink:${name}` : name

export class Element extends ParentNode {
  protected readonly kind = ELEMENT_NODE
  readonly namespaceURI: string
  readonly localName: string
  readonly lowerName: string
  readonly #attributes = new Map<string, string>()
  #style: InlineStyle | undefined
  resolved: Resolved | undefined

  constructor(document: Document, namespace: string, name: string) {
    super(document)
    this.namespaceURI = namespace
    this.localName = name
    this.lowerName = name.toLowerCase()
  }

  protected get label(): string {
    return this.tagName
  }
  protected copy(): Node {
    const copy = this.ownerDocument.createElementNS(this.namespaceURI, this.localName)
    for (const [name, value] of this.#attributes) copy.setAttribute(name, value)
    return copy
  }

  get tagName(): string {
    return this.namespaceURI === HTML_NAMESPACE ? this.localName.toUpperCase() : this.localName
  }
  get id(): string {
    return this.#attributes.get('id') ?? ''
  }
  set id(id: string) {
    this.setAttribute('id', id)
  }
  get classList(): ClassList {
    return new ClassList(this)
  }
  get style(): InlineStyle {
    this.#style ??= withNamedProperties(new InlineStyle(this))
    return this.#style
  }
  set style(text: string) {
    this.setAttribute('style', text)
  }
  get innerHTML(): string {
    return innerMarkup(this)
  }
  set innerHTML(markup: unknown) {
    setInnerMarkup(this, String(markup ?? ''))
  }
  get outerHTML(): string {
    return outerMarkup(this)
  }
  get nextElementSibling(): Element | null {
    let node = this.nextSibling
    while (node && !isElement(node)) node = node.nextSibling
    return node
  }

  get attributes(): { name: string; value: string }[] {
    return Array.from(this.#attributes, ([name, value]) => ({ name, value }))
  }
  get attributeMap(): ReadonlyMap<string, string> {
    return this.#attributes
  }
  getAttribute(name: string): string | null {
    return this.#attributes.get(name) ?? null
  }
  hasAttribute(name: string): boolean {
    return this.#attributes.has(name)
  }
  setAttribute(name: string, value: unknown): void {
    this.#attributes.set(this.namespaceURI === HTML_NAMESPACE ? name.toLowerCase() : name, String(value))
    if (!PLACEMENT.has(name) || this.namespaceURI === HTML_NAMESPACE) this.#forgetStyle()
  }
  #forgetStyle(): void {
    this.resolved = undefined
    changes.count++
  }
  removeAttribute(name: string): void {
    if (this.#attributes.delete(name)) this.#forgetStyle()
  }
  getAttributeNS(namespace: string | null, name: string): string | null {
    return this.getAttribute(qualified(namespace, name))
  }
  setAttributeNS(namespace: string | null, name: string, value: unknown): void {
    this.setAttribute(qualified(namespace, name), value)
  }
  removeAttributeNS(namespace: string | null, name: string): void {
    this.removeAttribute(qualified(namespace, name))
  }
  getAttributeNode(name: string): { name: string; value: string } | null {
    const value = this.getAttribute(name)
    return value === null ? null : { name, value }
  }
  removeAttributeNode({ name }: { name: string }): void {
    this.removeAttribute(name)
  }

  matches(selector: string): boolean {
    return matcher(selector, this)(this)
  }
  closest(selector: string): Element | null {
    return this.matches(selector) ? this : (this.parentElement?.closest(selector) ?? null)
  }

  override contentChanged(): void {
    if (this.localName === 'style') this.ownerDocument.sheets.changed(this)
  }
}
