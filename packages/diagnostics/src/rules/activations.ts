import { indentOf, quoted } from '../mistake.ts'
import type { Rule, RuleSet } from './support/rule.ts'
import { asComment, literal } from './support/text.ts'

// Mermaid reads the branches of an alt as one run, so only the first of them can end an activation.
const endedTwice: Rule = (line, { code }, site) => {
  if (site.code !== 'SEQUENCE_INACTIVE') return undefined
  const [, named, sender] = /^\s*(?:deactivate\s+(.*\S)|([^:]*?)\s*--?(?:>>?|[x)])\s*-)/.exec(line) ?? []
  const name = named ?? sender ?? ''
  const activation = new RegExp(String.raw`(?:^\s*activate\s|[>x)]\s*\+)\s*${literal(name)}\s*(?::|$)`)
  if (!name || !code.slice(0, site.line).some((text) => activation.test(text))) return undefined
  const message = `${quoted(name)} is deactivated here but is no longer active`
  if (named)
    return { column: indentOf(line), message: `${message}, so the line must be a comment`, fixed: asComment(line) }
  return { column: indentOf(line) + name.length, message, fixed: line.replace(/(-(?:>>?|[x)])\s*)-/, '$1') }
}

/** A participant that is deactivated more often than it is activated. */
export const ACTIVATIONS: RuleSet = { sequence: [endedTwice] }
