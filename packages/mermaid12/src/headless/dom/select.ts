import { compile, type Options } from 'css-select'
import type { Selector } from 'css-what'
import type { Element } from './element.ts'
import { isElement, type Node } from './node.ts'

export type Matcher = (element: Element) => boolean

const adapter: Options<Node, Element>['adapter'] = {
  isTag: isElement,
  getAttributeValue: (element, name) => element.getAttribute(name) ?? undefined,
  hasAttrib: (element, name) => element.hasAttribute(name),
  getName: (element) => element.lowerName,
  getChildren: (node) => node.childNodes,
  getParent: (node) => node.parentNode,
  getSiblings: (node) => node.parentNode?.childNodes ?? [node],
  getText: (node) => node.textContent,
  removeSubsets: (nodes) => nodes,
}

// The tree changes between queries, so css-select must not remember its answers.
const OPTIONS = { adapter, cacheResults: false, relativeSelector: false, lowerCaseAttributeNames: false }

export const compileSelector = (selector: string | Selector[][]): Matcher => compile(selector, OPTIONS)

const MOST_REMEMBERED = 2000
const matchers = new Map<string, Matcher>()

export function matcher(selector: string, scope: Node): Matcher {
  if (selector.includes(':scope')) return compile(selector, OPTIONS, scope)
  let found = matchers.get(selector)
  if (!found) {
    if (matchers.size >= MOST_REMEMBERED) matchers.clear()
    found = compileSelector(selector)
    matchers.set(selector, found)
  }
  return found
}
