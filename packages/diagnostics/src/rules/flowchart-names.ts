import { hideLabels } from './support/labels.ts'
import { renamed, unquoted, whole } from './support/rename.ts'
import type { Rule, RuleSet } from './support/rule.ts'
import { freeId, literal } from './support/text.ts'

const LINK = String.raw`(?:-->|---|==>|\.->)(?:\s*\|[^|]*\|)?`
const flowchartName = (name: string): RegExp =>
  new RegExp(
    String.raw`(?:^\s*(?:style\s+(?=")|class\s+(?="))?|${LINK}\s*|&\s+)(${name})(?=\s*(?:$|[;&[({]|--|==|-\.)|(?<=^\s*(?:style|class)\s+"[^"]*")\s)`,
    'du',
  )
const [QUOTED_NODE, SPACED_NODE] = [
  flowchartName('"[^"]*"'),
  flowchartName(String.raw`(?!(?:subgraph|style|class|click|direction|end)\s)[\p{L}\p{N}_]+(?: [\p{L}\p{N}_]+)+`),
]

const flowchartNode: Rule = (line, { code }, site) => {
  const [start, end] = (QUOTED_NODE.exec(hideLabels(line)) ?? SPACED_NODE.exec(hideLabels(line)))?.indices?.[1] ?? []
  if (start === undefined) return undefined
  const name = line.slice(start, end)
  const text = unquoted(name)
  // Two words may be two nodes with no link between them, unless another line has them together too.
  if (name === text && !code.some((other, at) => at !== site.line && whole(name).test(hideLabels(other))))
    return undefined
  const id = freeId(text, code)
  const opener = new RegExp(String.raw`^(\s*subgraph\s+)"?${literal(text)}"?\s*$`)
  const isLabelled = code.some(
    (other) => opener.test(other) || ['[', '(', '{'].some((bracket) => other.includes(name + bracket)),
  )
  const rename = (other: string): string => {
    if (opener.test(other)) return other.replace(opener, (_, keyword: string) => `${keyword}${id}["${text}"]`)
    const isReference = isLabelled || /^\s*(?:style|class|click)\s/.test(other)
    return renamed(other, name, hideLabels, isReference ? id : `${id}["${text}"]`)
  }
  return { column: start, message: 'An id is one word, with no quotes', fixed: rename(line), fixOtherLine: rename }
}

/** A name in quotes, or of several words, where an id belongs. It gets an id, and stays as the label. */
export const FLOWCHART_NAMES: RuleSet = { flowchart: [flowchartNode] }
