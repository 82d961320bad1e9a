import { hideLabels, hideOwnText } from './support/labels.ts'
import { type Rule, type RuleSet, rewrite } from './support/rule.ts'
import { hideText } from './support/text.ts'

const arrow = (pattern: RegExp, right: string): Rule =>
  rewrite(`An arrow is written ${right}`, pattern, right, hideLabels)

const plainArrow = arrow(/(?<![-=.<])(?:-?[–—−]+-?>|->>?|- +->|[→⟶➔➜])|-- +>|-->>|--&gt;/, '-->')

/** Arrows and links that are drawn with the wrong characters. */
export const ARROWS: RuleSet = {
  flowchart: [
    plainArrow,
    rewrite('A link is written with hyphens, not a dash', /[–—](?=[-\s]|[xo]\s)/, '--', hideLabels),
    arrow(/(?<![-=<])=>|[⇒⟹]/, '==>'),
    arrow(/(?<!-)<->|[↔⟷]/, '<-->'),
    arrow(/(?<=\s)\.\.+>|-\.>/, '-.->'),

    arrow(/--\.->/, '-.->'),
    rewrite('A link ends as it starts', /-\. [^>]+? (-->)/, '.->', hideLabels),
    rewrite('A link ends as it starts', /(?<!=)== [^>=]+? (-->)/, '==>', hideLabels),
    rewrite(
      'A dotted link with text starts with -.',
      /(?<!-)(-- [^>]+? -\.->)/,
      (link) => `-.${link.slice(2, -4)}.->`,
      hideLabels,
    ),
  ],
  agentflow: [plainArrow],
  usecase: [plainArrow],
  block: [plainArrow],
  architecture: [plainArrow],
  quadrantchart: [plainArrow],
  xychart: [
    plainArrow,
    rewrite('A range is written with -->', /^\s*[xy]-axis\s.*\d\s+(to|-|\.\.)\s+-?[\d.]+\s*$/, '-->'),
  ],
  sequence: [
    rewrite('An arrow is written with hyphens', /[–—−](?=-?[>x)])/, (dash) => (dash === '—' ? '--' : '-'), hideText),
    rewrite('An arrow is written ->>', /→|=+>+|->>>/, '->>', hideText),

    rewrite('An arrow is written ->>', /(?<=[\w\s])>>/, '->>', hideText),
    rewrite('A dotted arrow is written -->>', /-{3,}>>?|\.\.>>?/, '-->>', hideText),
    rewrite('An arrow with two heads is written <<->>', /(?<!<)(<--?>)(?!>)/, (typed) => `<${typed}>`, hideText),
  ],
  state: [rewrite('A transition is written -->', /(?<![-<])(?:-?[–—−]+-?>|->>?|-{3,}>|=+>|→)|-->>/, '-->', hideText)],
  class: [
    rewrite('An association is written -->', /(?<![-<.|])(?:-?[–—−]+-?>|->|→)/, '-->', hideText),
    rewrite('Inheritance is written <|--', /<\|(?:-(?!-)|[–—])/, '<|--', hideText),
    rewrite('Inheritance is written --|>', /(?:(?<!-)-|[–—])\|>/, '--|>', hideText),

    rewrite('An association is written -->', /-{3,}>/, '-->', hideText),
    rewrite('A dependency is written ..>', /-\.+->|\.{3,}>/, '..>', hideText),
  ],
  er: [
    rewrite('A relationship is written with two hyphens', /[|}o]{2}([–—]|-)[|{o]{2}/, '--'),

    rewrite('On the left, "many" is written with }', /\s(\{)[o|](?:--|\.\.)/, '}'),
    rewrite('On the right, "many" is written with {', /(?:--|\.\.)[o|](\})\s/, '{'),
  ],
  requirement: [rewrite('A relationship is written a - satisfies -> b', /\s-\s*\w+\s*(-->)/, '->')],
  any: [rewrite('A link is written with hyphens, not a dash', /(?<=[\s<|*o])[–—](?=[\s>|*]|o\b)/, '--', hideOwnText)],
}
