import { hideLabels } from './support/labels.ts'
import type { Rule, RuleSet } from './support/rule.ts'
import { splice } from './support/text.ts'

const KEYWORD = '(?:end|graph|flowchart|subgraph|style|linkStyle|classDef|class|click|call|href|interpolate)\\b'
const ID = `${KEYWORD}(?:[-.]\\w+)*`
const AFTER_LINK = `(?<=(?:[>|&]|--|==|\\.-|~~)\\s*)${ID}`
const BEFORE_LINK = `(?<=^\\s*)${ID}(?=[[({]|:::|@\\{|\\s*(?:<?--|<?==|-\\.|~~|&))`
const REFERENCE = `(?<=:::|^\\s*(?:style|click|subgraph|classDef)\\s+|^\\s*class\\s+(?:\\S+[, ])?)${ID}`
const USE = new RegExp(`${AFTER_LINK}|${BEFORE_LINK}|(${REFERENCE})`, 'g')

const usesIn = (line: string): RegExpExecArray[] => [...hideLabels(line).matchAll(USE)]

/** Renames a flowchart id that is a keyword, on every line, to a name that is free. The node keeps its text. */
const reservedId: Rule = (line, { code }) => {
  const [first] = usesIn(line)
  if (!first) return undefined
  const [id] = first
  const all = code.map(hideLabels).join('\n')
  let name = /[-.]/.test(id) ? id.replace(/[-.]/g, '_') : `${id}_`
  while (new RegExp(`\\b${name}\\b`).test(all)) name += '_'
  const hasLabel = ['[', '(', '{', '@{'].some((bracket) => all.includes(id + bracket))
  const isSubgraph = all.includes(`subgraph ${id}`)

  const rename = (text: string): string =>
    usesIn(text)
      .filter(([used]) => used === id)
      .reduceRight((renamed, { index, 1: reference }) => {
        const label = hasLabel || (isSubgraph ? !text.includes('subgraph') : reference) ? '' : `[${id}]`
        return splice(renamed, index, index + id.length, name + label)
      }, text)
  const message = `"${id}" ${/[-.]/.test(id) ? 'starts with' : 'is'} a keyword, so it cannot be an id`
  return { column: first.index, message, fixed: rename(line), fixOtherLine: rename }
}

export const RESERVED_IDS: RuleSet = { flowchart: [reservedId] }
