import { hideOwnText } from './support/labels.ts'
import { type RuleSet, rewrite } from './support/rule.ts'

/** The characters that word processors and chat windows put in place of plain ones. */
export const CHARACTERS: RuleSet = {
  any: [
    rewrite('This is a no-break space, not a plain one', /[\u00A0\u2000-\u200A\u202F\u3000]/, ' ', hideOwnText),
    rewrite('An invisible character stands here', /[\0\u200B\u200E\u200F\u2060\uFEFF\u00AD]/, '', hideOwnText),
    rewrite(
      'Quotes must be straight, not curly',
      /[“„][^"“”]*["”“]|"[^"“”]*”(?=[^"]*$)/,
      (text) => `"${text.slice(1, -1)}"`,
      hideOwnText,
    ),
    rewrite('This colon must be a plain one', /：/, ':', hideOwnText),
  ],
}
