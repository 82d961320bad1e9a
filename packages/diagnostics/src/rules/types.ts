import { advise, hideStrings, hideText, inQuotes, keywordCase, type Rule, rewrite } from './rule.ts'

const asTyped = (line: string): string => line

const missingColon = rewrite(
  'A message needs a colon before its text',
  /^\s*\w+\s*--?>>?[+-]?\s*\w+( +)(?=[^:]*$)\S/,
  ': ',
)

// Names may hold spaces, so the first word is the whole name only if another line uses it so.
const colonBeforeText: Rule = (line, diagram) => {
  const name = />[+-]?\s*(\w+)/.exec(line)?.[1]
  const use = new RegExp(`\\b${name}\\s*(?:-|:)|(?:participant|actor)\\s+${name}\\s*(?:$|as\\b)`)
  return diagram.code.some((text) => use.test(text)) ? missingColon(line, diagram) : undefined
}

export const SEQUENCE: Rule[] = [
  rewrite('An arrow is written with hyphens', /[–—−](?=-?[>x)])/, (dash) => (dash === '—' ? '--' : '-'), hideText),
  rewrite('An arrow is written ->>', /→|=+>+|->>>/, '->>', hideText),
  rewrite('Another branch starts with "else"', /^\s*(elif|elseif|elsif)\s/i, 'else'),
  rewrite(
    'A semicolon ends a statement; in text it is written #59;',
    /^(?:[^:]*:|\s*(?:loop|alt|else|opt|par|and|critical|option|break)\s).*?(?<![#&]\w+)(;)(?=\s*\S)(?![^:;]*-[>x)][^:;]*:)/,
    '#59;',
    asTyped,
  ),
  rewrite('An entity starts with #, not &', /:.*?(&#?)\w+;/, '#', asTyped),
  colonBeforeText,
  rewrite(
    'A block is closed by "end" alone',
    /^\s*(end[ _]?(?:loop|alt|opt|par|rect|box|critical|break|if))\s*$/i,
    'end',
  ),
  rewrite('A note is placed left of, right of or over', /^\s*note\s+(left|right)\s+(?!of\b)/i, (side) => `${side} of`),
  advise(
    '"end" is a keyword, so it cannot be a participant',
    /(?:^|[>x)][+-]?)\s*(?=end\s*[-:])/i,
    'Use another name, and show it as end: participant E as end',
    hideText,
  ),
  advise('An arrow cannot point only backwards', /(?=<<?--?(?![->]))/, 'Swap the participants and write ->>', hideText),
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
]

export const STATE: Rule[] = [
  rewrite('A transition is written -->', /(?<![-<])(?:-?[–—−]+-?>|->>?|-{3,}>|=+>|→)|-->>/, '-->', hideText),
  rewrite('The start or end state is written [*]', /\[\s*\]|\(\*\)|\[ +\* *\]/, '[*]', hideText),
  advise(
    'A state’s id cannot hold a hyphen',
    /\w(?=-\w)/,
    'Use _ in the id, and name it with state "a-b" as a_b',
    hideText,
  ),
  advise('A transition’s text follows a colon', /-->\s*(?=\|)/, 'Write A --> B : text'),
]

export const CLASS: Rule[] = [
  rewrite('An association is written -->', /(?<![-<.|])(?:-?[–—−]+-?>|->|→)/, '-->', hideText),
  rewrite('Inheritance is written <|--', /<\|(?:-(?!-)|[–—])/, '<|--', hideText),
  rewrite('Inheritance is written --|>', /(?:(?<!-)-|[–—])\|>/, '--|>', hideText),
  rewrite('A generic type is written with tildes', /^\s*class\s+\w+(<[\w, ]+>)/, (type) => `~${type.slice(1, -1)}~`),
  advise('The text after a colon cannot hold another', /^[^:]*[^:]:(?!:)[^:]*(?=:)/, 'Write #58; for the second colon'),
  keywordCase('class', 'namespace', 'note', 'direction'),
  advise('Inheritance is a relation of its own', /^\s*class\s+\w+\s+(?=extends|implements)/, 'Write Parent <|-- Child'),
]

export const ER: Rule[] = [
  rewrite('A relationship is written with two hyphens', /[|}o]{2}([–—]|-)[|{o]{2}/, '--'),
  rewrite(
    'A relationship’s text of several words needs quotes',
    /(?:--|\.\.)(?:[^:]|:::)*:(?!:)\s*([^"\s][^"]*?)\s*$/,
    inQuotes,
  ),
  rewrite('Keys are separated by commas', /\b[PFU]K( +|\/)[PFU]K\b/, ', '),
  advise(
    'A relationship needs a colon and text',
    /^[^:]*(?:--|\.\.)[^:]*[^\s:](?=\s*$)/,
    'Write A ||--o{ B : text, or : "" for none',
  ),
]

export const PIE: Rule[] = [
  rewrite('A slice’s name needs double quotes', /^\s*(?!title\b|acc[TD])([^"\s][^"]*?)\s*:\s*[\d.]/, (name) =>
    inQuotes(name.replace(/^'(.*)'$/, '$1')),
  ),
  rewrite('A slice’s value is a plain number', /:\s*[\d.]+(\s*%)\s*$/, ''),
  keywordCase('title', 'showData'),
]

export const GIT: Rule[] = [
  keywordCase('commit', 'branch', 'checkout', 'switch', 'merge', 'cherry-pick'),
  rewrite(
    'An id or tag needs double quotes',
    /\b(?:id|tag|parent):\s*('[^']*'|[\w.-]+)/,
    (id) => inQuotes(id.replace(/^'(.*)'$/, '$1')),
    hideStrings,
  ),
]

export const GANTT: Rule[] = [
  advise('A task needs a colon and its dates', /^[^:]*[^\s:](?=\s*$)/, 'Write Name : 2030-01-31, 3d'),
]
