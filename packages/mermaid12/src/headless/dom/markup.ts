import { remembered } from '@mermaid-press/graphics'
import { type DefaultTreeAdapterTypes, defaultTreeAdapter, type html, parse, parseFragment } from 'parse5'
import type { Document } from './document.ts'
import type { Element } from './element.ts'
import { HTML_NAMESPACE } from './namespaces.ts'
import { Comment, isElement, isText, type Node, Text } from './node.ts'

const VOID = new Set('area base br col embed hr img input link meta source track wbr'.split(' '))
const RAW_TEXT = new Set('style script xmp iframe noembed noframes plaintext'.split(' '))
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\u00a0': '&nbsp;' }

const isHtml = (node: Node | null, names: Set<string>): boolean =>
  isElement(node) && node.namespaceURI === HTML_NAMESPACE && names.has(node.localName)

/** Of an element's name, its namespace and the markup for it. Remembered, since each mode has the same labels. */
const parsedFragment = remembered((question) => {
  const [name = '', namespace = ''] = question.split(' ', 2)
  const context = defaultTreeAdapter.createElement(name, namespace as html.NS, [])
  return parseFragment(context, question.slice(name.length + namespace.length + 2), {})
}, 300)

export function setInnerMarkup(element: Element, markup: string): void {
  if (isHtml(element, RAW_TEXT) || !/[<&\r\0]/.test(markup)) {
    element.textContent = markup
    return
  }
  element.replaceChildren()
  adopt(parsedFragment(`${element.localName} ${element.namespaceURI} ${markup}`), element, element.ownerDocument)
}

export const parseInto = (document: Document, markup: string): void => adopt(parse(markup), document, document)

function adopt(source: DefaultTreeAdapterTypes.ParentNode, parent: Node, document: Document): void {
  for (const node of source.childNodes) {
    if (defaultTreeAdapter.isTextNode(node)) parent.appendChild(new Text(document, node.value))
    else if (defaultTreeAdapter.isCommentNode(node)) parent.appendChild(new Comment(document, node.data))
    else if (defaultTreeAdapter.isElementNode(node)) {
      const element = document.createElementNS(node.namespaceURI, node.tagName)
      for (const { prefix, name, value } of node.attrs) element.setAttribute(prefix ? `${prefix}:${name}` : name, value)
      adopt(node, parent.appendChild(element), document)
    }
  }
}

const escaped = (text: string, characters: RegExp): string => text.replace(characters, (found) => ESCAPES[found] ?? '')

export const innerMarkup = (node: Node): string => node.childNodes.map(outerMarkup).join('')

export function outerMarkup(node: Node): string {
  if (isText(node)) return isHtml(node.parentNode, RAW_TEXT) ? node.data : escaped(node.data, /[&<>\u00a0]/g)
  if (!isElement(node)) return `<!--${node.textContent}-->`
  const attributes = node.attributes.map(({ name, value }) => ` ${name}="${escaped(value, /[&<>"\u00a0]/g)}"`)
  const start = `<${node.localName}${attributes.join('')}>`
  return isHtml(node, VOID) ? start : `${start}${innerMarkup(node)}</${node.localName}>`
}
