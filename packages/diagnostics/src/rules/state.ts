import { advise, type Rule, type RuleSet, rewrite } from './support/rule.ts'
import { asTyped, hideText, marginOf } from './support/text.ts'

const chain: Rule = (line, _, site) => {
  const states = line.split('-->').map((state) => state.trim())
  if (states.length < 3 || !states.every((state) => /^(?:\w+|\[\*\])$/.test(state))) return undefined
  const transitions = states.slice(1).map((to, at) => `${marginOf(line)}${states[at]} --> ${to}`)
  const hint = 'Write each transition on a line of its own'
  return {
    column: line.indexOf('-->', line.indexOf('-->') + 1),
    message: 'A transition joins two states only',
    hint,
    replaced: { [site.line]: transitions },
  }
}

/** Mistakes in a state diagram's transitions and notes. */
export const STATE: RuleSet = {
  state: [
    chain,
    rewrite('The start or end state is written [*]', /\[\s*\]|\(\*\)|\[ +\* *\]/, '[*]', hideText),
    advise(
      'A state’s id cannot hold a hyphen',
      /\w(?=-\w)/,
      'Use _ in the id, and name it with state "a-b" as a_b',
      hideText,
    ),
    advise('A transition’s text follows a colon', /-->\s*(?=\|)/, 'Write A --> B : text'),

    rewrite('A state’s name comes before its id', /^\s*state\s+(\w+\s+as\s+"[^"]*")/, (typed) =>
      typed.replace(/(\w+)\s+as\s+(.*)/, '$2 as $1'),
    ),
    rewrite('A note is placed left of or right of a state', /^\s*note\s+(over|on|for)\s+\w+\s*(?::|$)/, 'right of'),
    rewrite(
      'A note’s text follows a colon',
      /^\s*note\s+(for\s+\w+\s+".*")\s*$/,
      (note) => note.replace(/for\s+(\w+)\s+"(.*)"/, 'right of $1 : $2'),
      asTyped,
    ),
    advise(
      'A transition joins two states only',
      /-->[^:]*?(?=-->)/,
      'Write each transition on a line of its own',
      hideText,
    ),
  ],
}
