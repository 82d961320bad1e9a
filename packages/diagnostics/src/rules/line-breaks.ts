import { indentOf } from '../mistake.ts'
import { type Rule, type RuleSet, replacing } from './support/rule.ts'
import { splice, withEntities } from './support/text.ts'

const HAS_TEXT = /^\s*(?:note\s|[^:]*--?(?:>|[x)]))[^:]*:/i

// A wrong line is more of the text above only if it is laid out so. Otherwise it may be a misspelt statement.
const continued: Rule = (line, { code, lines }, site) => {
  const above = site.line - 1
  const isMore = indentOf(line) > indentOf(code[above]) || /^\s*(?:[-*•]|\d+\.)\s/.test(line)
  if (
    !HAS_TEXT.test(code[above] ?? '') ||
    !isMore ||
    /-[->x)]|[–—→]/.test(line) ||
    /^\s*(?:%|\/\/|note\s|end\b)/i.test(line)
  )
    return undefined
  const replaced = { [above]: [`${lines[above]?.trimEnd()}<br/>${withEntities(line.trim(), ';#')}`], [site.line]: [] }
  return {
    column: indentOf(line),
    message: 'Text cannot go on to a second line',
    hint: 'Join the lines with <br/>',
    replaced,
  }
}

const noteBlock: Rule = (line, { code, lines }, site) => {
  if (!/^\s*note\s+(?:over|left of|right of)\s[^:]*$/i.test(line)) return undefined
  const end = code.findIndex((text, at) => at > site.line && /^\s*(?:end ?note\s*$|note\s)/i.test(text))
  if (!/^\s*end/i.test(code[end] ?? '')) return undefined
  const text = lines
    .slice(site.line + 1, end)
    .map((part) => withEntities(part.trim(), ';#'))
    .join('<br/>')
  const replaced = { ...replacing(lines, site.line, end, () => undefined), [site.line]: [`${line.trimEnd()}: ${text}`] }
  return {
    column: indentOf(line),
    message: 'A note is written on one line',
    hint: 'Write Note over A: one<br/>two',
    replaced,
  }
}

// A label in quotes may span lines.
const labelOverLines: Rule = (line, { lines }, site) => {
  const start = line.search(/(?<=\w\[)[^"[\]]+$/)
  const end = lines.findIndex((text, at) => at > site.line && /["[\]]|--|==/.test(text))
  const last = lines[end] ?? ''
  if (start < 0 || !/^(?:(?!--|==)[^"[\]])*\]/.test(last)) return undefined
  const replaced = { [site.line]: [splice(line, start, start, '"')], [end]: [last.replace(']', '"]')] }
  return {
    column: start,
    message: 'This label of several lines needs quotes',
    hint: 'Put " after its [ and before its ]',
    replaced,
  }
}

/** Text that runs over several lines where Mermaid wants one. */
export const LINE_BREAKS: RuleSet = { sequence: [noteBlock, continued], flowchart: [labelOverLines] }
