import { hideOwnText } from './support/labels.ts'
import { type Rule, type RuleSet, rewrite } from './support/rule.ts'
import { marginOf } from './support/text.ts'

const trailingComment: Rule = (line, diagram) => {
  const column = hideOwnText(line, diagram).search(/(?<=\S\s*)%%|(?<=\S\s+)\/\/\s/)
  if (column < 0) return undefined
  const comment = `${marginOf(line)}%%${line.slice(column + 2)}`
  const message = 'A comment needs a line of its own'
  return {
    column,
    message,
    hint: 'Move it above this line, after %%',
    fixed: line.slice(0, column).trimEnd(),
    above: [comment],
  }
}

/** Comments in the style of another language, or after a statement. */
export const COMMENTS: RuleSet = {
  any: [
    trailingComment,
    rewrite('A comment starts with %%', /^\s*(%(?!%)|\/\/|#+(?=\s))/, '%%'),
    rewrite(
      'A comment starts with %%',
      /^\s*(<!--(?:(?!-->).)*-->|\/\*(?:(?!\*\/).)*\*\/)\s*$/,
      (comment) => `%% ${comment.replace(/^(?:<!--|\/\*)|(?:-->|\*\/)$/g, '').trim()}`,
    ),
  ],
}
