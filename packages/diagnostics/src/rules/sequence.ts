import { enclosingBlock } from '../blocks.ts'
import { indentOf } from '../mistake.ts'
import { advise, type Rule, type RuleSet, rewrite } from './support/rule.ts'
import { hideText } from './support/text.ts'

const missingColon = rewrite(
  'A message needs a colon before its text',
  /^\s*\w+\s*--?>>?[+-]?\s*\w+( +)(?=[^:]*$)\S/,
  ': ',
)

// Names may hold spaces, so the first word is the whole name only if another line uses it so.
const colonBeforeText: Rule = (line, diagram, site) => {
  const name = />[+-]?\s*(\w+)/.exec(line)?.[1]
  const use = new RegExp(`\\b${name}\\s*(?:-|:)|(?:participant|actor)\\s+${name}\\s*(?:$|as\\b)`)
  return diagram.code.some((text) => use.test(text)) ? missingColon(line, diagram, site) : undefined
}

// Each kind of block has its own word for a further branch.
const branchWord: Rule = (line, diagram, site) => {
  if (!/^\s*else\b/.test(line)) return undefined
  const block = enclosingBlock(diagram, site.line)
  const column = indentOf(line)
  if (block?.opener === 'opt') {
    const replaced = { [block.line]: [diagram.lines[block.line]?.replace('opt', 'alt') ?? ''] }
    return { column, message: 'An opt has no "else"', hint: 'Open the block with alt', replaced }
  }
  if (block?.opener !== 'par' && block?.opener !== 'critical') return undefined
  const word = block.opener === 'par' ? 'and' : 'option'
  return {
    column,
    message: `Another branch of a ${block.opener} starts with "${word}"`,
    fixed: line.replace('else', word),
  }
}

const backwards: Rule = (line) => {
  const [, margin, to = '', shaft, from, rest] = /^(\s*)(\w+)\s*<<?(--?)\s*(\w+)(\s*:.*)$/.exec(line) ?? []
  if (!from) return undefined
  return {
    column: line.indexOf('<'),
    message: 'An arrow cannot point only backwards',
    fixed: `${margin}${from}${shaft}>>${to}${rest}`,
  }
}

/** Mistakes in a sequence diagram's messages, notes and blocks. */
export const SEQUENCE: RuleSet = {
  sequence: [
    rewrite('Another branch starts with "else"', /^\s*(elif|elseif|elsif)\s/i, 'else'),
    rewrite('A choice starts with "alt"', /^\s*(if)\s[^>]*$/, 'alt'),
    branchWord,
    backwards,
    rewrite(
      'A note over several participants names the first and the last',
      /^\s*note\s+over\s+[^,:]+((?:,[^,:]+)+),[^,:]+:/i,
      '',
    ),
    rewrite(
      'A note is placed left of, right of or over',
      /^\s*note(\s+(?:(?:on|for|at|above|below)\s+)?)(?!(?:over|left|right)\b)\w+(?:,\s*\w+)?\s*:/i,
      ' over ',
    ),
    rewrite('A participant’s name follows "as"', /^\s*(?:participant|actor)\s+\w+(\s*:\s*)\S/, ' as '),
    rewrite(
      'A participant’s kind goes in @{ }',
      /^\s*((?:database|queue|boundary|control|entity|collections)\s+\w+)(?=\s*$|\s+as\s)/,
      (typed) => typed.replace(/(\w+)\s+(\w+)/, 'participant $2@{ "type": "$1" }'),
    ),
    colonBeforeText,
    rewrite('A message’s text follows a colon', /^\s*\w+\s*--?>>?(\s*\|[^|]+\|\s*\w+)\s*$/, (typed) =>
      typed.replace(/\s*\|(.*)\|\s*(\w+)/, '$2: $1'),
    ),
    rewrite('A message needs a colon, even with no text', /^\s*\w+\s*--?(?:>>?|[x)])[+-]?\s*\w+()\s*$/, ':'),
    rewrite(
      'A block is closed by "end" alone',
      /^\s*(end[ _]?(?:loop|alt|opt|par|rect|box|critical|break|if))\s*$/i,
      'end',
    ),
    rewrite(
      'A note is placed left of, right of or over',
      /^\s*note\s+(left|right)\s+(?!of\b)/i,
      (side) => `${side} of`,
    ),
    advise(
      '"end" is a keyword, so it cannot be a participant',
      /(?:^|[>x)][+-]?)\s*(?=end\s*[-:])/i,
      'Use another name, and show it as end: participant E as end',
      hideText,
    ),
    advise(
      'An arrow cannot point only backwards',
      /(?=<<?--?(?![->]))/,
      'Swap the participants and write ->>',
      hideText,
    ),
    advise('A note needs a colon before its text', /^\s*note\s[^:]*[^\s:](?=\s*$)/i, 'Write Note over A: text'),
    advise('A message needs a colon and text', /^[^:]*-(?:>>?|x|\))[^:]*[^\s:>](?=\s*$)/, 'Write A->>B: text'),
    advise(
      'Only a note over participants can name two',
      /^\s*note\s+(?:left|right) of[^:,]*(?=,)/i,
      'Write Note over A,B: text',
    ),
    advise(
      'This "else" is not directly inside an alt',
      /^\s*(?=else\b)/,
      'Open the block with alt, and close any block inside it first',
    ),
  ],
}
