import { changes } from './changes.ts'
import type { Document } from './document.ts'
import type { Element } from './element.ts'

export const ELEMENT_NODE = 1
export const TEXT_NODE = 3
export const COMMENT_NODE = 8
export const DOCUMENT_NODE = 9
export const FRAGMENT_NODE = 11

export const isElement = (node: Node | null | undefined): node is Element => node?.nodeType === ELEMENT_NODE
export const isText = (node: Node | null | undefined): node is Text => node?.nodeType === TEXT_NODE

/** The links are getters, as in browsers, because DOMPurify takes them from the prototype. */
export abstract class Node {
  #document: Document | null
  #parent: Node | null = null
  #first: Node | null = null
  #last: Node | null = null
  #previous: Node | null = null
  #next: Node | null = null

  constructor(document: Document | null) {
    this.#document = document
  }

  protected abstract readonly kind: number
  protected abstract get label(): string
  protected abstract copy(): Node
  /** Called when a child comes, goes or has its text changed. */
  contentChanged(): void {}

  get nodeType(): number {
    return this.kind
  }
  get nodeName(): string {
    return this.label
  }
  get ownerDocument(): Document {
    return this.#document as Document
  }
  get parentNode(): Node | null {
    return this.#parent
  }
  get parentElement(): Element | null {
    return isElement(this.#parent) ? this.#parent : null
  }
  get firstChild(): Node | null {
    return this.#first
  }
  get lastChild(): Node | null {
    return this.#last
  }
  get previousSibling(): Node | null {
    return this.#previous
  }
  get nextSibling(): Node | null {
    return this.#next
  }
  get childNodes(): Node[] {
    const nodes: Node[] = []
    for (let node = this.#first; node; node = node.#next) nodes.push(node)
    return nodes
  }
  get isConnected(): boolean {
    return this.getRootNode().nodeType === DOCUMENT_NODE
  }

  get textContent(): string {
    let text = ''
    for (let node = this.#first; node; node = node.#next) if (node.kind !== COMMENT_NODE) text += node.textContent
    return text
  }
  set textContent(text: unknown) {
    this.replaceChildren()
    if (text != null && text !== '') this.appendChild(new Text(this.ownerDocument, String(text)))
  }

  getRootNode(): Node {
    return this.#parent?.getRootNode() ?? this
  }
  hasChildNodes(): boolean {
    return this.#first !== null
  }
  contains(other: Node | null): boolean {
    return other !== null && (other === this || this.contains(other.#parent))
  }

  appendChild<Child extends Node>(child: Child): Child {
    return this.insertBefore(child, null)
  }
  append(...children: (Node | string)[]): void {
    for (const child of children) this.appendChild(child instanceof Node ? child : new Text(this.ownerDocument, child))
  }
  replaceChildren(...children: Node[]): void {
    while (this.#first) this.removeChild(this.#first)
    this.append(...children)
  }

  insertBefore<Child extends Node>(child: Child, before?: Node | null): Child {
    if (before && before.#parent !== this) throw new Error('The node to insert before is not a child of this one.')
    if (child.kind === FRAGMENT_NODE) {
      for (const node of child.childNodes) this.insertBefore(node, before)
      return child
    }
    const next = before === child ? child.#next : (before ?? null)
    child.remove()
    child.#parent = this
    child.#next = next
    child.#previous = next ? next.#previous : this.#last
    if (child.#previous) child.#previous.#next = child
    else this.#first = child
    if (next) next.#previous = child
    else this.#last = child
    changes.count++
    this.contentChanged()
    return child
  }

  removeChild<Child extends Node>(child: Child): Child {
    if (child.#parent !== this) throw new Error('The node to remove is not a child of this one.')
    if (child.#previous) child.#previous.#next = child.#next
    else this.#first = child.#next
    if (child.#next) child.#next.#previous = child.#previous
    else this.#last = child.#previous
    child.#parent = child.#previous = child.#next = null
    changes.count++
    this.contentChanged()
    return child
  }
  replaceChild<Old extends Node>(child: Node, old: Old): Old {
    this.insertBefore(child, old)
    return this.removeChild(old)
  }
  remove(): void {
    this.#parent?.removeChild(this)
  }

  cloneNode(deep = false): this {
    const clone = this.copy()
    if (deep) for (const child of this.childNodes) clone.appendChild(child.cloneNode(true))
    return clone as this
  }

  normalize(): void {
    for (const child of this.childNodes) {
      const previous = child.#previous
      if (!isText(child)) child.normalize()
      else if (isText(previous)) previous.data += this.removeChild(child).data
    }
  }

  /** 2 if `other` comes before this node, 4 if after; 8 and 16 are added if it holds or is held by this one. */
  compareDocumentPosition(other: Node): number {
    if (other === this) return 0
    if (other.contains(this)) return 10
    if (this.contains(other)) return 20
    if (!this.#parent) return 1
    if (!this.#parent.contains(other)) return this.#parent.compareDocumentPosition(other)
    for (let node = this.#next; node; node = node.#next) if (node.contains(other)) return 4
    return 2
  }

  /** The next node in document order, inside `root`. */
  following(root: Node, skipChildren = false): Node | null {
    if (this.#first && !skipChildren) return this.#first
    for (let node: Node | null = this; node && node !== root; node = node.#parent) if (node.#next) return node.#next
    return null
  }

  // Nobody clicks on a drawing that is being built.
  addEventListener(_type: string, _listener: () => void): void {}
  removeEventListener(): void {}

  /** Mermaid's block diagram logs its nodes as JSON, and a browser's have no properties of their own. */
  toJSON(): object {
    return {}
  }
}

abstract class CharacterData extends Node {
  data: string

  constructor(document: Document, data: string) {
    super(document)
    this.data = data
  }
  get nodeValue(): string {
    return this.data
  }
  override get textContent(): string {
    return this.data
  }
  override set textContent(text: unknown) {
    this.data = String(text ?? '')
    changes.count++
    this.parentNode?.contentChanged()
  }
}

export class Text extends CharacterData {
  protected readonly kind = TEXT_NODE
  protected get label(): string {
    return '#text'
  }
  protected copy(): Node {
    return new Text(this.ownerDocument, this.data)
  }
}

export class Comment extends CharacterData {
  protected readonly kind = COMMENT_NODE
  protected get label(): string {
    return '#comment'
  }
  protected copy(): Node {
    return new Comment(this.ownerDocument, this.data)
  }
}
