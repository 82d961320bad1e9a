import { onEveryLine, type Rule, type RuleSet } from './support/rule.ts'
import { inQuotes, marginOf, requoted } from './support/text.ts'

const SHAPES = [
  ['((', '))'],
  ['))', '(('],
  ['{{', '}}'],
  ['[', ']'],
  ['(', ')'],
  [')', '('],
] as const
const NODE = /^(\s*)(\S.*?)(\s*@\{.*\})?\s*$/

/** Whether no bracket closes before it opens, or stays open. */
function isNested(text: string): boolean {
  let depth = 0
  for (const sign of text) {
    depth += Number('([{'.includes(sign)) - Number(')]}'.includes(sign))
    if (depth < 0) return false
  }
  return depth === 0
}

function quotedNode(node: string): string | undefined {
  const id = /^[\p{L}\p{N}_-]*/u.exec(node)?.[0] ?? ''
  const shape = node.slice(id.length)
  for (const [opener, closer] of SHAPES) {
    if (!shape.startsWith(opener) || !shape.endsWith(closer)) continue
    const label = shape.slice(opener.length, -closer.length)
    // "f()" and "f(g(x))" are code, and the name before their bracket is part of the text.
    const isCall = opener === '(' && !/\s/.test(label)
    if (label && isNested(label) && !isCall)
      return label.startsWith('"') ? undefined : id + opener + inQuotes(label) + closer
  }
  // A shape that is left open may close in several places.
  if (/^[[({]/.test(shape) && !isNested(shape)) return undefined
  if (/[\])}]\s*::/.test(node) || node.includes('@{') || /^(?:\[|\(+|\{\{)"/.test(shape)) return undefined
  return `[${requoted(node)}]`
}

const nodeText: Rule = (line) => {
  const [, margin = '', node = '', data = ''] = NODE.exec(line) ?? []
  const culprit = /[()[\]{}@]/.exec(node)
  const fixed = culprit && !node.startsWith('::') && quotedNode(node)
  if (!culprit || !fixed || (!fixed.startsWith('[') && /^[\p{L}\p{N}_]/u.test(node) && /[\])}]$/.test(node)))
    return undefined
  return {
    column: margin.length + culprit.index,
    message: `Text that holds "${culprit[0]}" needs quotes`,
    fixed: margin + fixed + data,
  }
}

// Of "Load (kg)" Mermaid shows only "kg", since it takes the words before the bracket for an id.
const remark: Rule = (line, diagram, site) =>
  /^\s*(?!root\s|::)[^\s([{"][^([{]*\s\([^()"]*\)\s*$/.test(line) ? nodeText(line, diagram, site) : undefined

const decoration: Rule = (line, _, site) => {
  const [, node, rest] = /^(.*[\])}])\s*(:::[\w -]+|::icon\(.*\))\s*$/.exec(line) ?? []
  if (!node || !rest) return undefined
  const replaced = { [site.line]: [node, marginOf(line) + rest] }
  return {
    column: line.lastIndexOf(rest),
    message: 'A class or an icon needs a line of its own',
    hint: `Move ${rest} to the next line`,
    replaced,
  }
}

/** In mind maps and kanban boards a line is text, until a bracket in it is read as a shape. */
export const TREE_TEXT: RuleSet = {
  mindmap: [decoration, onEveryLine(nodeText, remark)],
  kanban: [onEveryLine(nodeText, remark)],
}
