import { whole } from './support/rename.ts'
import type { Rule, RuleSet } from './support/rule.ts'
import { freeId, hideText, marginOf } from './support/text.ts'

const KEYWORD =
  '(?:end|loop|alt|else|opt|par|and|rect|box|note|break|critical|option|actor|participant|title|create|destroy|activate|deactivate|links?|details|properties|over)'
const KEYWORD_PARTICIPANT = new RegExp(
  String.raw`^\s*(${KEYWORD})(?=\s*--?[>x)])|-(?:>>?|[x)])[+-]?\s*(${KEYWORD})(?=\s*:)`,
  'di',
)

const participant: Rule = (line, { code }, site) => {
  const found = KEYWORD_PARTICIPANT.exec(hideText(line))?.indices
  const [start, end] = found?.[1] ?? found?.[2] ?? []
  if (start === undefined) return undefined
  const name = line.slice(start, end)
  const id = freeId(name, code)
  const declaration = new RegExp(String.raw`^(\s*(?:participant|actor)\s+)${name}(\s+as\s.*)?\s*$`)
  const use = new RegExp(
    String.raw`(?<=^\s*)${name}(?=\s*--?[>x)])|(?<=^[^:]*(?:[>x)][+-]?|,|\b(?:of|over|activate|deactivate|destroy)\s)\s*)\b${name}(?=\s*(?:[:,]|$))`,
    'g',
  )
  const rename = (other: string): string =>
    other.replace(declaration, (_, keyword: string, alias = ` as ${name}`) => keyword + id + alias).replace(use, id)
  // Participants stand in the order in which they first appear, so a new sender must stay ahead.
  const sender = found?.[2] && /^\s*(\w+)/.exec(line)?.[1]
  const isNew = sender && !code.slice(0, site.line).some((other) => whole(sender).test(hideText(other)))
  const declared = code.some((other) => declaration.test(other)) ? [] : [...(isNew ? [sender] : []), `${id} as ${name}`]
  return {
    column: start,
    message: `"${name}" is a keyword, so it cannot be a participant`,
    hint: `Use another id, and give it the name: participant ${id} as ${name}`,
    fixed: rename(line),
    above: declared.map((text) => `${marginOf(line)}participant ${text}`),
    fixOtherLine: rename,
  }
}

/** A participant whose name is a keyword. It gets another id, and is shown by its name. */
export const PARTICIPANT_NAMES: RuleSet = { sequence: [participant] }
