import { isCode } from '../diagram.ts'
import { indentOf } from '../mistake.ts'
import { type Rule, type RuleSet, rewrite } from './support/rule.ts'
import { inQuotes } from './support/text.ts'

const DATA = /\s*@\{(.*)\}\s*$/

const merged = (item: string, data: string): string =>
  `${item.replace(DATA, '').trimEnd()}@{ ${[DATA.exec(item)?.[1]?.trim(), data.trim()].filter(Boolean).join(', ')} }`

const onItsOwnLine: Rule = (line, { code, lines, header }, site) => {
  const data = /^\s*@\{(.*)\}\s*$/.exec(line)?.[1]
  const item = code.slice(0, site.line).findLastIndex(isCode)
  if (data === undefined || item <= header) return undefined
  const replaced = { [item]: [merged(lines[item] ?? '', data)], [site.line]: [] }
  return {
    column: indentOf(line),
    message: 'Metadata goes on the line of its item',
    hint: 'Move it to the end of the line above, with no space before @{',
    replaced,
  }
}

const KEY = '(?:assigned|ticket|priority|shape|label|icon|form|img|pos|[wh])'

const shared = [
  rewrite('Metadata follows its item with no space', /[\])}](\s+)@\{/, ''),
  rewrite('An item has one @{ }', /@\{[^}]*?(\s*\}\s*@\{\s*)/, ', '),
  rewrite(
    'Keys in @{ } are separated by commas',
    new RegExp(String.raw`@\{.*?:\s*[^}]*?[^\s,;{:](;?\s+)${KEY}:`),
    ', ',
  ),
  rewrite('This value needs quotes', /@\{.*?:\s+([@#*&][^,}]*?)\s*[,}]/, inQuotes),
]

/** Mistakes in and around the `@{ }` of a kanban item or a flowchart node. */
export const METADATA: RuleSet = {
  kanban: [onItsOwnLine, ...shared],
  flowchart: [
    ...shared,
    rewrite('A shape’s name is in lower case', /@\{.*\bshape:\s*([\w-]+)/, (name) => name.toLowerCase()),
  ],
}
