import { indentOf } from '../mistake.ts'
import { type Rule, type RuleSet, rewrite } from './support/rule.ts'
import { requoted } from './support/text.ts'

const KEYWORDS = ['System', 'Container', 'Component']
  .flatMap((kind) => [kind, `${kind}Db`, `${kind}Queue`])
  .concat('Person')
  .flatMap((kind) => [kind, `${kind}_Ext`])
  .concat('Boundary', 'Enterprise_Boundary', 'System_Boundary', 'Container_Boundary', 'Deployment_Node', 'Rel', 'BiRel')

const letters = (word: string): string => word.replaceAll('_', '').toLowerCase()

const asRelation = (link: string): string =>
  link.replace(
    /(\w+)\s*--?>\s*(?:\|(.*)\|\s*)?(\w+)(?:\s*:\s*(.*))?/,
    (_, from: string, barred: string | undefined, to: string, text: string | undefined) =>
      `Rel(${from}, ${to}, ${requoted(barred ?? text ?? ' ')})`,
  )

const emptyBoundary: Rule = (line, _, site) => {
  if (!site.message?.startsWith('Empty boundary')) return undefined
  return {
    column: indentOf(line),
    message: 'A boundary cannot be empty',
    hint: 'Put an element in it, or write it as an element',
  }
}

/** Mistakes in a C4 diagram's elements and relations. */
export const C4: RuleSet = {
  c4: [
    rewrite(
      'This keyword is spelt in another way',
      /^\s*(\w+)\s*\(/,
      (typed) => KEYWORDS.find((word) => letters(word) === letters(typed)) ?? typed,
    ),
    rewrite(
      'A relation is written Rel(from, to, "Label")',
      /^\s*(\w+\s*--?>\s*(?:\|.*\|\s*)?\w+(?:\s*:.*\S)?)\s*$/,
      asRelation,
    ),
    emptyBoundary,
  ],
}
