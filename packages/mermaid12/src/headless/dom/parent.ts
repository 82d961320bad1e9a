import type { Element } from './element.ts'
import { FRAGMENT_NODE, isElement, Node } from './node.ts'
import { matcher } from './select.ts'

export abstract class ParentNode extends Node {
  get children(): Element[] {
    return this.childNodes.filter(isElement)
  }
  get childElementCount(): number {
    return this.children.length
  }
  get firstElementChild(): Element | null {
    let node = this.firstChild
    while (node && !isElement(node)) node = node.nextSibling
    return node
  }
  get lastElementChild(): Element | null {
    let node = this.lastChild
    while (node && !isElement(node)) node = node.previousSibling
    return node
  }

  querySelector(selector: string): Element | null {
    return this.#find(matcher(selector, this))
  }
  querySelectorAll(selector: string): Element[] {
    const matches = matcher(selector, this)
    const found: Element[] = []
    for (let node = this.firstChild; node; node = node.following(this)) {
      if (isElement(node) && matches(node)) found.push(node)
    }
    return found
  }
  getElementsByTagName(name: string): Element[] {
    return this.querySelectorAll(name)
  }
  getElementById(id: string): Element | null {
    return this.#find((element) => element.id === id)
  }

  #find(test: (element: Element) => boolean): Element | null {
    for (let node = this.firstChild; node; node = node.following(this)) if (isElement(node) && test(node)) return node
    return null
  }
}

export class DocumentFragment extends ParentNode {
  protected readonly kind = FRAGMENT_NODE
  protected get label(): string {
    return '#document-fragment'
  }
  protected copy(): Node {
    return new DocumentFragment(this.ownerDocument)
  }
}
