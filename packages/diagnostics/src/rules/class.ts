import { renamed, unquoted } from './support/rename.ts'
import { advise, keywordCase, type Rule, type RuleSet, rewrite } from './support/rule.ts'
import { asTyped, hideStrings, hideText, inQuotes, requoted } from './support/text.ts'

const KINDS: Record<string, string> = { interface: 'interface', enum: 'enumeration', abstract: 'abstract' }

const annotated = (typed: string): string =>
  typed.replace(/(\w+)\s+(?:class\s+)?(\S+)/, (_, kind: string, name: string) => `class ${name} <<${KINDS[kind]}>>`)

const LINK = String.raw`(?:<\||[<*o])?(?:--|\.\.)(?:\|>|[>*o])?`
const COUNT = String.raw`(?:\d+|\*)(?:\.\.(?:\d+|[*n]))?`

const className: Rule = (line, { code }) => {
  const [start, end] =
    /^\s*class\s+("[^"]*"|[\w.-]+(?:(?:\/|::)[\w.-]+)+)(?=\s*(?:\{|$))/d.exec(line)?.indices?.[1] ?? []
  if (start === undefined) return undefined
  const name = line.slice(start, end)
  // In A::hot a colon may be missing, where hot is a style.
  const style = /::(\w+)$/.exec(name)?.[1]
  if (style && code.some((text) => text.includes(`classDef ${style}`))) {
    return {
      column: line.indexOf('::'),
      message: 'A style follows its class after :::',
      fixed: line.replace('::', ':::'),
    }
  }
  const rename = (other: string): string =>
    renamed(other, name, name.includes('::') ? hideStrings : hideText, `\`${unquoted(name)}\``)
  return { column: start, message: 'This name needs backticks', fixed: rename(line), fixOtherLine: rename }
}

/** Mistakes in a class diagram, most of them the habits of PlantUML or of a programming language. */
export const CLASS: RuleSet = {
  class: [
    className,
    // Both ends are done together, since Mermaid takes a bare number for the end of the class's name.
    rewrite(
      'A multiplicity needs quotes',
      new RegExp(String.raw`\w(\s+(?:${COUNT}\s+)?${LINK}(?:\s+${COUNT})?\s+)\w`),
      (link) => link.replace(new RegExp(String.raw`(?<=\s)${COUNT}(?=\s)`, 'g'), inQuotes),
      hideText,
    ),
    advise(
      'This is a relationship of an ER diagram',
      /\s(?=[|}][|o](?:--|\.\.)[|o][|{]\s)/,
      'Write A "1" --> "*" B, or start with erDiagram',
    ),
    rewrite('A generic type is written with tildes', /\w(<\w[\w, ]*>)/, (type) => `~${type.slice(1, -1)}~`, hideText),
    rewrite(
      'A class’s kind is an annotation',
      /^\s*((?:interface|enum|abstract(?:\s+class)?)\s+[\w~]+)\s*\{/,
      annotated,
    ),
    rewrite('A group of classes is a namespace', /^\s*(package)\s+[\w.]+\s*\{/, 'namespace'),
    rewrite(
      'A class’s label goes in brackets',
      /^\s*class\s+\w+(\s+as\s+"[^"]*")/,
      (label) => `[${label.slice(label.indexOf('"'))}]`,
    ),
    rewrite('A relation’s text follows a colon', /[->.](\s*\|[^|]+\|\s*\w+)\s*$/, (typed) =>
      typed.replace(/\s*\|(.*)\|\s*(\w+)/, ' $2 : $1'),
    ),
    rewrite(
      'A note is written note for A "text"',
      /^\s*note\s+((?:(?:left|right|top|bottom)\s+of|over|for)\s+\w+\s*:.*\S)/i,
      (note) =>
        note.replace(/^.*?(\w+)\s*:\s*(.*)/, (_, name: string, text: string) => `for ${name} ${requoted(text)}`),
      asTyped,
    ),
    rewrite(
      'Several classes are styled with cssClass',
      /^\s*(class\s+\w+(?:,\s*\w+)+)\s+\w+;?\s*$/,
      (typed) => `cssClass "${typed.slice('class'.length).replace(/\s/g, '')}"`,
    ),
    keywordCase('class', 'namespace', 'note', 'direction'),
    advise(
      'Inheritance is a relation of its own',
      /^\s*class\s+\w+\s+(?=extends|implements)/,
      'Write Parent <|-- Child',
    ),
  ],
}
