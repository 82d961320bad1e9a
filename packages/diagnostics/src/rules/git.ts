import { indentOf } from '../mistake.ts'
import { advise, keywordCase, type Rule, type RuleSet, rewrite } from './support/rule.ts'
import { asTyped, requoted } from './support/text.ts'

const FIELD = '(?:id|tag|type|parent|msg|order)'
const BRANCH = String.raw`^\s*(?:branch|checkout|switch|merge)\s+`

const branchName = rewrite(
  'A branch’s name that holds a space or punctuation needs quotes',
  new RegExp(String.raw`${BRANCH}(?!-)([^"\s][^":]*?)(?=\s+${FIELD}:|\s*$)`),
  (name) => (/[^\w./-]/.test(name) && !/\s(?:into|from|to)\s/.test(name) ? requoted(name) : name),
)

const mergeInto: Rule = (line, _, site) => {
  const [, margin, from, to, rest] = /^(\s*)merge\s+(\S+)\s+into\s+(\S+)(.*)$/.exec(line) ?? []
  if (!to) return undefined
  const replaced = { [site.line]: [`${margin}checkout ${to}`, `${margin}merge ${from}${rest}`] }
  return {
    column: line.indexOf(' into ') + 1,
    message: 'A merge goes into the current branch',
    hint: `Write checkout ${to} above merge ${from}`,
    replaced,
  }
}

const mainAgain: Rule = (line, { code }, site) =>
  site.code === 'GIT_BRANCH_EXISTS' && code.findIndex((text) => /^\s*branch\s/.test(text)) === site.line
    ? {
        column: indentOf(line),
        message: 'The main branch is there from the start',
        fixed: line.replace(/branch(\s+\S+).*/, 'checkout$1'),
      }
    : undefined

/** Mistakes in a Git graph, most of them the habits of Git's own commands. */
export const GIT: RuleSet = {
  gitgraph: [
    keywordCase('commit', 'branch', 'checkout', 'switch', 'merge', 'cherry-pick'),
    rewrite('A command has no "git" before it', /^\s*(git\s+)(?:commit|branch|checkout|switch|merge)\b/, ''),
    rewrite('A new branch is made with "branch"', /^\s*(checkout\s+-b|switch\s+-c)\s/, 'branch'),
    rewrite('A commit’s text follows id:', /^\s*commit\s+(-m|message:)\s*["']/, 'id:'),
    rewrite('A colon must follow this word', /\s(?:id|tag|parent)(\s*=\s*|\s+)"/, ': '),
    rewrite('A commit’s fields have no commas between them', new RegExp(String.raw`(,)\s+${FIELD}:`), ''),
    rewrite(
      'A commit’s type is written in capitals',
      /\btype:\s*("?(?:normal|reverse|highlight)"?)/i,
      (type) => type.replaceAll('"', '').toUpperCase(),
      asTyped,
    ),
    rewrite(
      'An id or tag needs double quotes',
      new RegExp(String.raw`\b(?:id|tag|parent):\s*([^"\s].*?)(?=,?\s+${FIELD}:|\s*$)`),
      (text) => (text.split('"').length % 2 ? requoted(text) : text),
    ),
    rewrite(
      'A quote inside text is written #quot;',
      new RegExp(String.raw`\b(?:id|tag):\s*("(?:(?!\s${FIELD}:).)*")(?=\s+${FIELD}:|\s*$)`),
      (text) => (text.split('"').length % 2 ? requoted(text) : text),
      asTyped,
    ),
    mergeInto,
    mainAgain,
    branchName,
    advise('A tag belongs to a commit', /^\s*(?=tag\b)/, 'Write commit tag: "v1"'),
  ],
}
