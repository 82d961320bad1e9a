import { enclosingBlock } from '../blocks.ts'
import { advise, onEveryLine, type Rule, type RuleSet, rewrite } from './support/rule.ts'
import { asTyped, hideStrings, requoted } from './support/text.ts'

const SQL_TYPE =
  /^(?:(?:big|small|tiny)?int(?:eger)?|string|(?:var)?char|text|bool(?:ean)?|date(?:time)?|time(?:stamp)?|float|double|decimal|number|uuid|jsonb?)\b/i
const CONSTRAINT = /\b(?:NOT NULL|NULL(?:ABLE)?|UNIQUE|DEFAULT|AUTO_?INCREMENT|PRIMARY KEY|FOREIGN KEY|REFERENCES)\b/i
const ATTRIBUTE = /^(\s*)([\w.[\]~?-]+(?:\([^)]*\))?|`[^`]*`)\s+([^\s"]+)\s+(.*\S)\s*$/
const KEYS = /^\(?([PFU]K(?:[\s,/_&+-]+[PFU]K)*)\)?(?=[\s,]|$),?\s*|\s([PFU]K(?:,\s*[PFU]K)*)$/

const AFTER_NAME = 'After an attribute’s name come its keys, and then a comment in quotes'

// Only keys and one comment may follow a name, so whatever else is there becomes the comment.
const afterName: Rule = (line) => {
  const [, margin, type, name, rest] = ATTRIBUTE.exec(line) ?? []
  if (!rest || /[{}]|%%|^\/\//.test(hideStrings(rest)) || rest.split('"').length % 2 === 0) return undefined
  const keys = KEYS.exec(rest)?.[0]
    .match(/[PFU]K/g)
    ?.join(', ')
  const note = rest
    .replace(KEYS, '')
    .replace(/^(?:--|#)\s*/, '')
    .trim()
  const comment = note && requoted(note.replace(/^([^"]+)"([^"]*)"$/, '$1$2'))
  const fixed = margin + [type, name, keys, comment].filter(Boolean).join(' ')
  const message = note ? AFTER_NAME : 'Keys are separated by commas'
  return fixed === line.trimEnd() ? undefined : { column: line.lastIndexOf(rest), message, fixed }
}

const constraint: Rule = (line, diagram, site) =>
  CONSTRAINT.test(hideStrings(line)) && !/--|\.\./.test(line) ? afterName(line, diagram, site) : undefined

// Mermaid pairs an entity's words up across lines, so it notices one too many only further down.
const wordTooMany: Rule = (_, diagram, site) => {
  const first = (enclosingBlock(diagram, site.line)?.line ?? site.line) + 1
  const findings = diagram.code.slice(first, site.line).map((text) => afterName(text, diagram, site))
  const at = findings.findIndex((finding) => finding?.message === AFTER_NAME)
  const { column = 0, fixed } = findings[at] ?? {}
  if (!fixed) return undefined
  const replaced = Object.fromEntries(
    findings.flatMap((finding, index) => (finding?.fixed ? [[first + index, [finding.fixed]]] : [])),
  )
  return { line: first + at, column, message: AFTER_NAME, hint: `Write ${fixed.trim()}`, replaced }
}

const nameFirst = (typed: string): string =>
  typed.replace(/(\w+)\s*:\s*(.*)/, (_, first: string, second: string) =>
    SQL_TYPE.test(second) || !SQL_TYPE.test(first) ? `${second} ${first}` : `${first} ${second}`,
  )

const inEntity =
  (rule: Rule): Rule =>
  (line, diagram, site) =>
    enclosingBlock(diagram, site.line)?.opener === '{' && !/[|}o]{2}(?:--|\.\.)/.test(line)
      ? rule(line, diagram, site)
      : undefined

/** Attributes that are written as SQL or a programming language would have them. */
export const ER_ATTRIBUTES: RuleSet = {
  er: [
    onEveryLine(rewrite('An attribute has no comma or semicolon after it', /^\s*[\w(),]+\s+\w[^:]*?([,;])\s*$/, '')),
    rewrite('An attribute is written as its type and then its name', /^\s*(\w+\s*:\s*\w+(?:\([^)]*\))?)/, nameFirst),
    rewrite('A type has no spaces', /^\s*\w+(\s*\(\s*\d+\s*(?:,\s*\d+\s*)?\))/, (size) => size.replace(/\s/g, '')),
    rewrite(
      'A generic type is written with tildes',
      /^\s*\w+(<[\w, ]+>)/,
      (type) => `~${type.slice(1, -1).replace(/ /g, '')}~`,
    ),
    rewrite('This type needs backticks', /^\s*(\w+\([^)]*['"][^)]*\))\s/, (type) => `\`${type}\``, asTyped),
    rewrite(
      'This name needs backticks',
      /^\s*[^\s`]+\s+(\d\w*|[PFU]K|\w*[$@#/][\w$@#/]*)(?=\s+[PFU]K|\s+"|\s*$)/i,
      (name) => `\`${name}\``,
    ),
    onEveryLine(afterName, constraint),
    wordTooMany,
    advise('An attribute stops before its name', /^\s*\w+(?=\s*$)/, 'Write its type and then its name, as in int id'),
  ].map(inEntity),
}
