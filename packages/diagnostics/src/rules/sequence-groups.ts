import { isCode } from '../diagram.ts'
import { indentOf } from '../mistake.ts'
import { type Rule, type RuleSet, rewrite } from './support/rule.ts'
import { asComment } from './support/text.ts'

const group: Rule = (line, { code, lines }, site) => {
  const word = /^\s*(subgraph|group)\s[^>]*$/.exec(line)?.[1]
  const end = code.findIndex((text, at) => at > site.line && text.trim() === 'end' && indentOf(text) === indentOf(line))
  if (!word || end < 0) return undefined
  const column = indentOf(line)
  const body = code.slice(site.line + 1, end).filter(isCode)
  if (body.every((text) => /^\s*(?:participant|actor)\s/.test(text))) {
    const fixed = line.replace(word, 'box').replace(/box\s+(?:\w+\s*\[)?"?(.*?)"?\]?\s*$/, 'box $1')
    return { column, message: 'Participants are grouped by "box"', fixed }
  }
  return {
    column,
    message: `A sequence diagram has no "${word}", so this line and its "end" must be comments`,
    hint: 'Start both with %%, or use rect or opt',
    replaced: { [site.line]: [asComment(line)], [end]: [asComment(lines[end] ?? '')] },
  }
}

/** The ways in which flowcharts and PlantUML group and divide, used in a sequence diagram. */
export const SEQUENCE_GROUPS: RuleSet = {
  sequence: [
    group,
    rewrite(
      'A sequence diagram has no dividers, so the line must be a comment',
      /^\s*(==+ .* ==+|\.{3}(?:.*\.{3})?|\|\|\||-{3,}(?: .* -{3,})?)\s*$/,
      asComment,
    ),
  ],
}
