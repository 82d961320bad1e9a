import type { Typefaces } from '@mermaid-press/typefaces'
import { Sheets } from '../css/sheets.ts'
import { Element } from './element.ts'
import { HTMLCanvasElement, HTMLElement, HTMLImageElement } from './html-element.ts'
import { parseInto } from './markup.ts'
import { HTML_NAMESPACE, SVG_NAMESPACE } from './namespaces.ts'
import { Comment, DOCUMENT_NODE, type Node, Text } from './node.ts'
import { NodeIterator } from './node-iterator.ts'
import { DocumentFragment, ParentNode } from './parent.ts'
import { SVGElement } from './svg-element.ts'

export class Document extends ParentNode {
  protected readonly kind = DOCUMENT_NODE
  readonly typefaces: Typefaces
  readonly sheets = new Sheets()
  /** The addresses of images whose size had to be guessed. */
  readonly unmeasuredImages = new Set<string>()
  readonly implementation = {
    createHTMLDocument: (): Document => new Document(this.typefaces),
    // DOMPurify turns to this when parsing has thrown, and parsing HTML throws for one reason only.
    createDocument(): never {
      throw new RangeError('The markup is too deep for the call stack.')
    },
  }
  defaultView: object | null = null

  constructor(typefaces: Typefaces, markup = '') {
    super(null)
    this.typefaces = typefaces
    parseInto(this, markup)
  }

  protected get label(): string {
    return '#document'
  }
  protected copy(): Node {
    return new Document(this.typefaces)
  }

  get documentElement(): Element {
    return this.firstElementChild as Element
  }
  get head(): Element {
    return this.documentElement.firstElementChild as Element
  }
  get body(): Element {
    return this.documentElement.lastElementChild as Element
  }

  createElement(name: string): Element {
    return this.createElementNS(HTML_NAMESPACE, name.toLowerCase())
  }
  createElementNS(namespace: string, name: string): Element {
    if (namespace === SVG_NAMESPACE) return new SVGElement(this, namespace, name)
    if (namespace !== HTML_NAMESPACE) return new Element(this, namespace, name)
    const Kind = name === 'img' ? HTMLImageElement : name === 'canvas' ? HTMLCanvasElement : HTMLElement
    return new Kind(this, namespace, name)
  }
  createTextNode(text: unknown): Text {
    return new Text(this, String(text))
  }
  createComment(text: string): Comment {
    return new Comment(this, text)
  }
  createDocumentFragment(): DocumentFragment {
    return new DocumentFragment(this)
  }
  createNodeIterator(root: Node): NodeIterator {
    return new NodeIterator(root)
  }
  importNode(node: Node, deep?: boolean): Node {
    return node.cloneNode(deep)
  }
}
