import { hideLabels } from './support/labels.ts'
import { advise, keywordCase, type Rule, type RuleSet, rewrite } from './support/rule.ts'
import { requoted } from './support/text.ts'

const textAfterColon: Rule = (line) => {
  const parts = /^(\s*\w[^\s:]*\s*(?:-->|---|==>|-\.->))(\s*\w[^\s:|]*)\s*:\s+(?=[^|]+$)/.exec(hideLabels(line))
  if (!parts?.[1] || !parts[2]) return undefined
  const [link, end] = [parts[1].length, parts[1].length + parts[2].length]
  const text = line.slice(parts[0].length).trim()
  const fixed = `${line.slice(0, link)}|${/[()[\]{}"@]/.test(text) ? requoted(text) : text}|${line.slice(link, end)}`
  return { column: line.indexOf(':', end), message: 'A link’s text goes between bars', fixed }
}

const backwards: Rule = (line) => {
  const [, margin, to, text = '', from] = /^(\s*)(\w+)\s*<--\s*(\|[^|]*\|)?\s*(\w+)\s*$/.exec(line) ?? []
  if (!from) return undefined
  return {
    column: line.indexOf('<'),
    message: 'An arrow cannot point only backwards',
    fixed: `${margin}${from} -->${text} ${to}`,
  }
}

/** Mistakes in how a flowchart's nodes and links are written. */
export const FLOWCHART: RuleSet = {
  flowchart: [
    rewrite('A link’s text ends with a bar alone', /\|[^|]*(\|>)/, '|', hideLabels),
    rewrite('A bracket must follow its id with no space', /(?<!^\s*subgraph\s.*)(?<=\w) +(?=[[{])/, '', hideLabels),
    textAfterColon,
    backwards,
    rewrite('A link with no text has no bars', /(?:-->|---|==>|\.->)\s*(\|\s*\|)/, ''),
    rewrite(
      'Several nodes are joined with &',
      /^(?=.*(?:--|==|-\.))(?!\s*(?:class|style|linkStyle|classDef|click)\s).*?[\w\])}](\s*, +)\w/,
      ' & ',
      hideLabels,
    ),
    rewrite('A direction is written in capitals', /^\s*direction\s+(TB|TD|BT|LR|RL)\s*$/i, (typed) =>
      typed.toUpperCase(),
    ),
    advise(
      'This link is incomplete',
      /^\s*\S+\s+(?=(?:--?|[–—])\s+\S+\s*$)/,
      'Write --> for an arrow, or --- for a line',
      hideLabels,
    ),
    rewrite('A label cannot be empty', /\w[[({]+("")[\])}]/, '" "'),
    advise('A label cannot be empty', /^(?!\s*click\s).*?\w(?=\[\]|\(\)|\{\})/, 'Write A[" "] for a blank node'),
    advise(
      'Only a tooltip in quotes can follow a callback',
      /^\s*click\s+\S+\s+call\s[^(]*\([^)]*\)\s*(?=[^\s"])/,
      'Write click A call name() "Tooltip"',
    ),
    advise('An arrow cannot point only backwards', /(?=<--\s+\w+\s*$)/, 'Swap the nodes and write -->'),
    keywordCase('subgraph', 'direction', 'classDef', 'class', 'linkStyle', 'style', 'click'),
    advise(
      'This link leads nowhere',
      /(?:-->|---|==>|\.->)(?:\s*\|[^|]*\|)?(?=\s*;?\s*$)/,
      'Add the node that it points to',
      hideLabels,
    ),
    advise(
      'An id cannot hold a space',
      /(?:^|-->|==>|\|)\s*(?!(?:subgraph|style|class|classDef|linkStyle|click|direction)\b)\w+(?= +\w[\w ]*(?:$|[[({]|-->|==>))/,
      'Use one word as the id and give it a label: id["Two words"]',
      hideLabels,
    ),
  ],
}
