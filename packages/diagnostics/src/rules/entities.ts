import { enclosingBlock } from '../blocks.ts'
import { onEveryLine, type Rule, type RuleSet } from './support/rule.ts'
import { splice, withEntities } from './support/text.ts'

const NAMES: Record<string, string> = {
  ';': 'A semicolon',
  ':': 'A colon',
  '#': 'A "#"',
  '{': 'A brace',
  '}': 'A brace',
}

/** A rule for text that cannot be quoted: the pattern's group. Some characters in it must be entities. */
function escaping(pattern: RegExp, characters: string): Rule {
  const indexed = new RegExp(pattern, `${pattern.flags}d`)
  return (line) => {
    const [start, end] = indexed.exec(line)?.indices?.[1] ?? []
    if (start === undefined || end === undefined) return undefined
    const fixed = splice(line, start, end, withEntities(line.slice(start, end), characters))
    if (fixed === line) return undefined
    // A "#" is itself the start of its entity, so the two lines part just after it.
    const parting = line.split('').findIndex((character, at) => character !== fixed[at])
    const column = characters.includes('#') && line[parting - 1] === '#' ? parting - 1 : parting
    const culprit = line.charAt(column)
    const message =
      culprit in NAMES
        ? `${NAMES[culprit]} in this text is written #${culprit.charCodeAt(0)};`
        : 'An entity starts with #, not &'
    return { column, message, fixed }
  }
}

// Text stops at a semicolon that a whole statement follows, or nothing.
const SEQUENCE_TEXT =
  /^(?:\s*(?:loop|alt|else|opt|par|and|critical|option|break|title)\s|\s*(?:participant|actor)\s.*?\sas\s|(?!\s*(?:style|class|classDef|links?|properties)\s)[^:]*:)(.*?(?:[#&]\w+;)?)(?:;\s*$|;\s*\w+\s*--?(?:>>?|[x)])[+-]?\s*\w+\s*:|$)/i
const STATE_TEXT =
  /^(?!\s*(?:classDef|style|class|click|note|acc\w+)\b)(?:[^:"]|:::)+:(?!:)(.*?(?:[#&]\w+;)?)(?:;\s*$|;\s*[\w[\]*]+\s*-->|$)/

const stateText = escaping(STATE_TEXT, ';')

const inMembers =
  (rule: Rule): Rule =>
  (line, diagram, site) => {
    const opener = diagram.code[enclosingBlock(diagram, site.line)?.line ?? -1] ?? ''
    return /^\s*class\s/.test(opener) ? rule(line, diagram, site) : undefined
  }

/** Free text that holds a character which ends or divides its statement. */
export const ENTITIES: RuleSet = {
  sequence: [escaping(SEQUENCE_TEXT, ';#')],
  state: [
    // Mermaid takes each word after a semicolon for a new state, and objects only if one cannot be an id.
    onEveryLine(stateText),
    escaping(STATE_TEXT, ';:'),
    escaping(/^\s*note\s+(?:left|right) of[^:]*:(.*)/i, ';:'),
  ],
  class: [
    escaping(
      /^(?!\s*(?:classDef|style|class|click|link|note|acc\w+)\b)(?:[^:"]|"[^"]*"|:::)+:(?!:)(.*?(?:[#&]\w+;)?);?\s*$/,
      ';:',
    ),
    inMembers(escaping(/^(?!\s*class\s)\s*([^{}]+\{.*\}[^{}]*)$/, '{}')),
  ],
  journey: [
    escaping(/^\s*section\s(.*)/, ';:#'),
    escaping(/^\s*title\s(.*)/, ';#'),
    escaping(/^\s*(.*?):\s*\d+\s*(?::[^:]*)?$/, ';:#'),
  ],
  timeline: [escaping(/^\s*section\s(.*)/, ':'), escaping(/^\s*([^:\s].*?)(?::\s|$)/, ':#')].map(
    (rule): Rule =>
      (line, diagram, site) =>
        /^\s*section\s|^[^:]*(?:\d:\d\d|#)|\s:\s/.test(line) ? rule(line, diagram, site) : undefined,
  ),
}
