import { hideLabels } from './support/labels.ts'
import { type RuleSet, rewrite } from './support/rule.ts'
import { asTyped, requoted } from './support/text.ts'

function toHex(colour: string): string {
  const bytes = (colour.match(/[\d.]+/g) ?? []).map((part, index) => Math.round(Number(part) * (index < 3 ? 1 : 255)))
  return `#${bytes.map((byte) => Math.min(255, byte).toString(16).padStart(2, '0')).join('')}`
}

const STYLE = String.raw`^\s*(?:style|classDef|linkStyle)\s`
const inStyle = (pattern: RegExp): RegExp => new RegExp(STYLE + pattern.source)

/** Mistakes in the lines that style nodes and make them links. */
export const FLOWCHART_STYLES: RuleSet = {
  flowchart: [
    rewrite('A list of ids has no spaces', /^\s*(?:class|linkStyle)\s+(?:[\w-]+,)*[\w-]+(, +)/, ','),
    rewrite(
      'A style cannot hold brackets; write the colour in hex',
      /^\s*(?:style|classDef|linkStyle)\s.*?(rgba?\(\s*\d+\s*,\s*\d+\s*,\s*\d+\s*(?:,\s*\d*\.?\d+\s*)?\))/,
      toHex,
      asTyped,
    ),
    rewrite(
      'After a colour, a semicolon is read as the end of an entity',
      /^\s*(?:style|classDef|linkStyle)\s.*:[^,:]*#\w+(;)\s*$/,
      '',
    ),
    rewrite('A click line cannot end with a space', /^\s*click\s.*\S([ \t]+)$/, ''),

    rewrite('A style has no braces', inStyle(/\s*\S+\s+(\{.*\})\s*;?\s*$/), (style) =>
      style.slice(1, -1).trim().replace(/;$/, '').replace(/;\s*/g, ','),
    ),
    rewrite('A style’s value follows a colon', inStyle(/.*[\s,][a-z-]+(\s*=\s*)/), ':'),
    rewrite('A style’s value has no quotes', inStyle(/.*:\s*("[^"]*")/), (value) => value.slice(1, -1)),
    rewrite('A style cannot end with a comma', inStyle(/.*(,)\s*$/), ''),
    rewrite('A link’s address needs quotes', /^\s*click\s+\S+\s+href\s+([^"\s]+)/, requoted),
    rewrite('A class follows its node after ::: and no space', /[\])}](\s+:::\s*|:::\s+|::)(?=\w)/, ':::', hideLabels),
    rewrite(
      'A class follows the node’s label',
      /\w(:::[\w-]+(?:\[+\uE000+\]+|\(+\uE000+\)+|\{+\uE000+\}+))/,
      (typed) => typed.replace(/^(:::[\w-]+)(.*)$/, '$2$1'),
      hideLabels,
    ),
  ],
}
