import { isCode } from '../diagram.ts'
import { isHeader } from '../keywords.ts'
import { indentOf } from '../mistake.ts'
import type { Rule, RuleSet } from './support/rule.ts'
import { asComment } from './support/text.ts'

// On the diagram's first line the keyword is in its place, and statements may follow it after a semicolon.
const secondDiagram: Rule = (line, { code, header }, site) => {
  if (site.line === header || !isHeader(line)) return undefined
  const column = indentOf(line)
  const isRepeated = code
    .slice(header, site.line)
    .filter(isCode)
    .every((text) => text.trim() === line.trim())
  if (isRepeated) return { column, message: 'The diagram’s type is given twice', fixed: asComment(line) }
  return { column, message: 'A second diagram starts here', hint: 'Give it a fence of its own, or remove this line' }
}

export const SECOND_DIAGRAM: RuleSet = { any: [secondDiagram] }
