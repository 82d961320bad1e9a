import { renamed, unquoted } from './support/rename.ts'
import type { Rule, RuleSet } from './support/rule.ts'
import { freeId, hideText, inQuotes, literal, marginOf } from './support/text.ts'

const STATE_ID = [
  /^\s*state\s+("[^"]*"|\w+(?: (?!as )\w+)+)\s*\{/d,
  /(?:^\s*|-->\s*)("[^"]*"|\w+(?:-\w+)+|(?:default|note|state|class|style)(?=\s*(?:-->|:|$)))(?=\s*(?:-->|:|$))/di,
]

const stateId: Rule = (line, { code }) => {
  const [start, end] = STATE_ID.map((pattern) => pattern.exec(hideText(line))).find(Boolean)?.indices?.[1] ?? []
  if (start === undefined) return undefined
  const name = line.slice(start, end)
  const id = freeId(unquoted(name), code)
  const declared = `state ${inQuotes(unquoted(name))} as ${id}`
  const opener = new RegExp(String.raw`state\s+${literal(name)}(?=\s*\{)`)
  const rename = (other: string): string => {
    if (opener.test(other)) return other.replace(opener, () => declared)
    // A keyword at the start of its own statement is no id.
    const keyword = /^\s*(?:note|state|class|style)\s+(?!-->|:)/.exec(other)?.[0] ?? ''
    const rest = other.slice(keyword.length)
    return /^\s*classDef\s/.test(other) ? other : keyword + renamed(rest, name, hideText, id)
  }
  const isNamed = code.some(
    (other) =>
      opener.test(other) ||
      new RegExp(String.raw`\sas\s+${literal(name)}\s*\{?\s*$|^\s*${literal(name)}\s*:(?!:)`).test(other),
  )
  const hyphen = name.startsWith('"') ? -1 : name.indexOf('-')
  const message = hyphen < 0 ? 'A state’s id is one word, and no keyword' : 'A state’s id cannot hold a hyphen'
  const hint = `Use ${id} as the id, and name it with ${declared}`
  return {
    column: start + Math.max(0, hyphen),
    message,
    hint,
    fixed: rename(line),
    above: isNamed ? [] : [marginOf(line) + declared],
    fixOtherLine: rename,
  }
}

/** A state whose name cannot be an id. It gets an id, and is shown by its name. */
export const STATE_NAMES: RuleSet = { state: [stateId] }
