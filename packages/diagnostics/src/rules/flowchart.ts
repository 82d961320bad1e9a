import { hideLabels, labelQuotes } from './labels.ts'
import { reservedId } from './reserved.ts'
import { advise, inQuotes, keywordCase, type Rule, rewrite } from './rule.ts'

const arrow = (pattern: RegExp, right: string): Rule =>
  rewrite(`An arrow is written ${right}`, pattern, right, hideLabels)

function toHex(colour: string): string {
  const bytes = (colour.match(/[\d.]+/g) ?? []).map((part, index) => Math.round(Number(part) * (index < 3 ? 1 : 255)))
  return `#${bytes.map((byte) => Math.min(255, byte).toString(16).padStart(2, '0')).join('')}`
}

/** The slips that every type with a --> shares. */
export const plainArrow = arrow(/(?<![-=.<])(?:-?[–—−]+-?>|->>?|- +->|[→⟶➔➜])|-- +>|-->>|--&gt;/, '-->')

const textAfterColon: Rule = (line) => {
  const [, link, target, text] = /^(\s*\w+\s*(?:-->|---|==>|-\.->))(\s*\w+)\s*:\s+([^|]+?)\s*$/.exec(line) ?? []
  if (!link || !target || !text) return undefined
  const mended = `${link}|${/[()[\]{}"@]/.test(text) ? inQuotes(text.replace(/^"(.*)"$/, '$1')) : text}|${target}`
  return { column: line.indexOf(':'), message: 'A link’s text goes between bars', mended }
}

export const FLOWCHART: Rule[] = [
  plainArrow,
  rewrite('A link is written with hyphens, not a dash', /[–—](?=[-\s]|[xo]\s)/, '--', hideLabels),
  arrow(/(?<![-=<])=>|[⇒⟹]/, '==>'),
  arrow(/(?<!-)<->|[↔⟷]/, '<-->'),
  arrow(/(?<=\s)\.\.+>|-\.>/, '-.->'),
  rewrite('A link’s text ends with a bar alone', /\|[^|]*(\|>)/, '|', hideLabels),
  rewrite('A bracket must follow its id with no space', /(?<!^\s*subgraph\s.*)(?<=\w) +(?=[[{])/, '', hideLabels),
  labelQuotes,
  reservedId,
  textAfterColon,
  rewrite(
    'A subgraph’s title that holds punctuation needs quotes',
    /^\s*subgraph\s+([^"[\]]*[(){},@<>=|→][^"[\]]*?)\s*$/,
    inQuotes,
  ),
  rewrite('A block is closed by "end" alone', /^\s*(end\s+subgraph)\s*$/i, 'end'),
  rewrite('A list of ids has no spaces', /^\s*(?:class|linkStyle)\s+(?:[\w-]+,)*[\w-]+(, +)/, ','),
  rewrite(
    'A style cannot hold brackets; write the colour in hex',
    /^\s*(?:style|classDef|linkStyle)\s.*?(rgba?\(\s*\d+\s*,\s*\d+\s*,\s*\d+\s*(?:,\s*\d*\.?\d+\s*)?\))/,
    toHex,
    (line) => line,
  ),
  rewrite(
    'After a colour, a semicolon is read as the end of an entity',
    /^\s*(?:style|classDef|linkStyle)\s.*:[^,:]*#\w+(;)\s*$/,
    '',
  ),
  rewrite('A click line cannot end with a space', /^\s*click\s.*\S([ \t]+)$/, ''),
  rewrite('A direction is written in capitals', /^\s*direction\s+(TB|TD|BT|LR|RL)\s*$/i, (typed) =>
    typed.toUpperCase(),
  ),
  advise(
    'This link is incomplete',
    /^\s*\S+\s+(?=(?:--?|[–—])\s+\S+\s*$)/,
    'Write --> for an arrow, or --- for a line',
    hideLabels,
  ),
  advise('A label cannot be empty', /\w(?=\[\]|\(\)|\{\})/, 'Write A[" "] for a blank node'),
  advise('An arrow cannot point only backwards', /(?=<--\s+\w+\s*$)/, 'Swap the nodes and write -->'),
  keywordCase('subgraph', 'direction', 'classDef', 'class', 'linkStyle', 'style', 'click'),
  advise(
    'This link leads nowhere',
    /(?:-->|---|==>|\.->)(?:\s*\|[^|]*\|)?(?=\s*;?\s*$)/,
    'Add the node that it points to',
    hideLabels,
  ),
  advise(
    'A flowchart has no notes',
    /^\s*(?=note\s+(?:left|right|over|for)\b)/i,
    'Use a node and a dotted link: A -.- n["Text"]',
  ),
  advise(
    'A flowchart’s title goes in front matter',
    /^\s*(?=title[\s:])/,
    'Put title: Text between two lines of --- at the top',
  ),
  advise(
    'An id cannot hold a space',
    /(?:^|-->|==>|\|)\s*(?!(?:subgraph|style|class|classDef|linkStyle|click|direction)\b)\w+(?= +\w[\w ]*(?:$|[[({]|-->|==>))/,
    'Use one word as the id and give it a label: id["Two words"]',
    hideLabels,
  ),
]

/** On the diagram's first line the keyword is in its place, and statements may follow it after a semicolon. */
export const secondDiagram = advise(
  'A second diagram starts here',
  /^\s*(?=(?:flowchart|graph)\s+(?:TB|TD|BT|LR|RL)\b)/,
  'Give it a fence of its own, or remove this line',
)

export const FLOWCHART_HEADER: Rule[] = [
  rewrite('A direction is written in capitals', /^\s*\S+\s+(TB|TD|BT|LR|RL)\b/i, (typed) => typed.toUpperCase()),
  rewrite('A direction is set off by a space alone', /^\s*(?:flowchart|graph)(:\s*|-|)(?:TB|TD|BT|LR|RL)\b/, ' '),
  advise('This is not a direction', /^\s*\S+\s+(?!(?:TB|TD|BT|LR|RL)\b)(?=\S)/, 'Write TD, BT, LR or RL'),
]
