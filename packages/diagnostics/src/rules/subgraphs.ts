import { isCode } from '../diagram.ts'
import { indentOf } from '../mistake.ts'
import { type Rule, type RuleSet, rewrite } from './support/rule.ts'
import { inQuotes, marginOf } from './support/text.ts'

const braces: Rule = (line, { code, lines }, site) => {
  if (!/^\s*subgraph\s.*\{\s*$/.test(line)) return undefined
  const end = code.findIndex((text, at) => at > site.line && text.trim() === '}' && indentOf(text) === indentOf(line))
  if (end < 0) return undefined
  const replaced = { [site.line]: [line.replace(/\s*\{\s*$/, '')], [end]: [lines[end]?.replace('}', 'end') ?? ''] }
  return {
    column: line.lastIndexOf('{'),
    message: 'A subgraph has no braces',
    hint: 'Remove this {, and write end for its }',
    replaced,
  }
}

const withClass: Rule = (line, { code, lines }, site) => {
  const [, opener, id, name] = /^(\s*subgraph\s+([\w-]+)\s*(?:\[.*\])?):::([\w-]+)\s*$/.exec(line) ?? []
  if (!opener || !code.slice(site.line + 1).some(isCode)) return undefined
  // A subgraph can be named only once it is closed.
  const last = code.findLastIndex(isCode)
  const statement = `class ${id} ${name}`
  return {
    column: opener.length,
    message: 'A subgraph gets its class from a class line',
    hint: `Write ${statement} on a line of its own`,
    replaced: { [site.line]: [opener], [last]: [lines[last] ?? '', marginOf(line) + statement] },
  }
}

/** Mistakes in the lines that open and close a flowchart's subgraph. */
export const SUBGRAPHS: RuleSet = {
  flowchart: [
    braces,
    withClass,
    rewrite(
      'A subgraph’s title goes in brackets',
      /^\s*subgraph\s+[\w-]+(\s+"[^"]*")\s*$/,
      (title) => `[${title.trim()}]`,
    ),
    rewrite(
      'A subgraph’s title that holds punctuation needs quotes',
      /^\s*subgraph\s+([^"[\]]*[(){},@<>=|→][^"[\]]*?)\s*$/,
      inQuotes,
    ),
    rewrite('A block is closed by "end" alone', /^\s*(end\s+subgraph)\s*$/i, 'end'),
  ],
}
