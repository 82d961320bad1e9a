import type { AnyNode } from 'acorn'

/** The address of Mermaid itself. */
export const LIBRARY = /(^|\/)mermaid([-.@]v?\d[\d.]*|@\w+)?(\.(esm|tiny|core))?(\.min)?(\.m?js|\/\+esm)?([?#].*)?$/i

const INITIALIZE = /^(mermaid|(mermaid\.)?mermaidAPI)\.initialize$/
const RUN = /^mermaid\.(run|init|contentLoaded)$/
const SETTING = /^(mermaidConfig(\..+)?|mermaid\.(startOnLoad|htmlLabels|\w+Config(\..+)?))$/

/** Whether a statement does nothing but import Mermaid, give it settings or have it draw the page's diagrams. */
export function onlyStarts(node: AnyNode): boolean {
  switch (node.type) {
    case 'ImportDeclaration':
      return LIBRARY.test(String(node.source.value))
    case 'ExpressionStatement':
      return 'directive' in node || onlyStarts(node.expression)
    case 'AwaitExpression':
      return onlyStarts(node.argument)
    case 'ChainExpression':
      return onlyStarts(node.expression)
    case 'SequenceExpression':
      return node.expressions.every(onlyStarts)
    case 'CallExpression': {
      const name = nameOf(node.callee)
      if (holds(node.arguments, isOwnCode)) return false
      // The third argument of `init` is a callback.
      return (
        INITIALIZE.test(name) || (RUN.test(name) && node.arguments.length < 3 && !holds(node.arguments, isOtherTarget))
      )
    }
    case 'AssignmentExpression':
      return SETTING.test(nameOf(node.left)) || (nameOf(node.left) === 'mermaid' && nameOf(node.right) === 'mermaid')
    default:
      return node.type === 'EmptyStatement'
  }
}

/** Such as `mermaid.run`, with no `window`. A part that is not a plain name is `?`. */
function nameOf(node: AnyNode): string {
  if (node.type === 'Identifier') return node.name
  if (node.type !== 'MemberExpression' || node.computed) return '?'
  return `${nameOf(node.object)}.${nameOf(node.property)}`.replace(/^(window|globalThis)\./, '')
}

function isOwnCode(node: AnyNode): boolean {
  if (node.type === 'Property') return /callback$/i.test(keyOf(node.key))
  return /Function|Assignment/.test(node.type)
}

/** A selector that does not name Mermaid may be for elements that we do not draw. */
function isOtherTarget(node: AnyNode): boolean {
  const selector = node.type === 'Property' && /^(querySelector|nodes)$/.test(keyOf(node.key)) ? node.value : undefined
  return !!selector && !holds(selector, (part) => /mermaid/i.test(keyOf(part)))
}

const keyOf = (node: AnyNode): string => (node.type === 'Literal' ? String(node.value) : nameOf(node))

function holds(value: unknown, matches: (node: AnyNode) => boolean): boolean {
  if (typeof value !== 'object' || value === null) return false
  return ('type' in value && matches(value as AnyNode)) || Object.values(value).some((part) => holds(part, matches))
}
