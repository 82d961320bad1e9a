import { type Mask, type Rule, rewrite } from './rule.ts'

/** The slips of word processors, chat windows and other languages, in any type of diagram. */
export const commonRules = (mask: Mask): Rule[] => [
  rewrite('A comment starts with %%', /^\s*(%(?!%)|\/\/|#+(?=\s))/, '%%'),
  rewrite(
    'A comment starts with %%',
    /^\s*(<!--(?:(?!-->).)*-->|\/\*(?:(?!\*\/).)*\*\/)\s*$/,
    (comment) => `%% ${comment.replace(/^(?:<!--|\/\*)|(?:-->|\*\/)$/g, '').trim()}`,
  ),
  (line) => {
    const column = line.search(/(?<=^\s*)(?:```+|~~~+)\s*$/)
    return column < 0
      ? undefined
      : { column, message: 'A fence is not part of the diagram', hint: 'Remove this line', mended: '' }
  },
  rewrite('This is a no-break space, not a plain one', /[\u00A0\u2000-\u200A\u202F\u3000]/, ' ', mask),
  rewrite('An invisible character stands here', /[\u200B\u200E\u200F\u2060\uFEFF\u00AD]/, '', mask),
  rewrite(
    'Quotes must be straight, not curly',
    /[“„][^"“”]*["”“]|"[^"“”]*”(?=[^"]*$)/,
    (text) => `"${text.slice(1, -1)}"`,
    mask,
  ),
  rewrite('This colon must be a plain one', /：/, ':', mask),
]

export const dashedLink = (mask: Mask): Rule =>
  rewrite('A link is written with hyphens, not a dash', /(?<=[\s<|*o])[–—](?=[\s>|*]|o\b)/, '--', mask)

export const trailingComment =
  (mask: Mask): Rule =>
  (line) => {
    const column = mask(line).search(/(?<=\S\s*)%%|(?<=\S\s+)\/\/\s/)
    if (column < 0) return undefined
    const indent = /^\s*/.exec(line)?.[0] ?? ''
    const comment = `${indent}%%${line.slice(column + 2)}`
    const message = 'A comment needs a line of its own'
    return {
      column,
      message,
      hint: 'Move it above this line, after %%',
      mended: line.slice(0, column).trimEnd(),
      above: comment,
    }
  }
