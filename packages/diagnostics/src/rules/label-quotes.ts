import { isBalanced, labelsOf } from './support/labels.ts'
import { type Rule, type RuleSet, rewrite } from './support/rule.ts'
import { asTyped, hideStrings, inQuotes, requoted, splice, withEntities } from './support/text.ts'

const labelQuotes: Rule = (line) => {
  for (const { outer, start, end } of labelsOf(line)) {
    // Mermaid itself turns the quotes of an HTML attribute into single ones.
    const text = line.slice(start, end).replace(/<\w[^>]*>/g, (tag) => tag.replace(/="([^"]*)"/g, "='$1'"))
    const trimmed = text.trim()
    if (/^"[^"]*"$/.test(text)) continue
    const culprit = /[()[\]{}|"]|(?<=^|\s)@|@(?=\S)|^[/\\]/.exec(text)
    if (!culprit) continue
    const wrapped = /^["“„].*["”“]$/.test(trimmed) && !/^"[^"]*"\s[^"]*\s?"[^\s"][^"]*"$/.test(trimmed)
    const label = inQuotes(wrapped ? trimmed.slice(1, -1).replaceAll('\\"', '"') : text)
    const hint = `Write ${line.slice(outer[0], start)}${label}${line.slice(end, outer[1])}`
    const found = { hint, fixed: splice(line, start, end, label) }
    if (!wrapped && culprit[0] !== '"') {
      return { ...found, column: start + culprit.index, message: `A label that holds "${culprit[0]}" needs quotes` }
    }
    if (/^[“„]|[”“]$/.test(trimmed)) return { ...found, column: start, message: 'A label needs straight quotes' }
    if (/^"[^"]*"$/.test(trimmed))
      return { ...found, column: start, message: 'A label’s quotes must touch its brackets' }
    // One quote at either end is a string left open, not a quotation.
    if (/^"[^"]*$|^[^"]*\D"$/.test(trimmed) && trimmed.split('"').length === 2) continue
    const column = start + text.indexOf('"', wrapped ? text.indexOf('"') + 1 : 0)
    return { ...found, column, message: 'A quote inside a label is written #quot;' }
  }
  return undefined
}

// A block's label always needs quotes, and a line may hold several blocks with no link between them.
const blockLabel: Rule = (line) => {
  const opening = /(?<=\w)(?:\(\(\(|\(\(|\(\[|\[\[|\[\(|\{\{|[[({])(?![[({"/\\])/.exec(hideStrings(line))
  if (!opening) return undefined
  const start = opening.index + opening[0].length
  const closer = [...opening[0]].reduceRight((text, bracket) => text + ')]}'.charAt('([{'.indexOf(bracket)), '')
  for (let end = line.indexOf(closer, start); end > start; end = line.indexOf(closer, end + 1)) {
    const text = line.slice(start, end)
    if (!isBalanced(text) || !/^(?:$|[\s:-])/.test(line.slice(end + closer.length))) continue
    return { column: start, message: 'A block’s label needs quotes', fixed: splice(line, start, end, requoted(text)) }
  }
  return undefined
}

/** A label between brackets that holds what Mermaid reads as syntax. */
export const LABEL_QUOTES: RuleSet = {
  flowchart: [
    labelQuotes,
    rewrite(
      'A link’s text that holds "|" needs quotes',
      /^[^|]*[->=.]\s*\|([^|"]+(?:\|(?:(?!--|==|-\.)[^|"])+)+)\|\s*\w[^|]*$/,
      inQuotes,
      asTyped,
    ),
    rewrite(
      'A link’s text that holds a quote needs quotes',
      /(?:^|[^-=])(?:--|==) ([^"\s>][^>[\]|]*?"[^>[\]|]*?) (?:--|==)[->=]/,
      inQuotes,
      asTyped,
    ),
    rewrite('A dotted link’s text that holds "." needs quotes', /-\. ?([^"\s>.-][^>"]*?\.[^>"]*?) ?\.-/, inQuotes),
    rewrite(
      'A backtick at the start of a label is written #96;',
      /[[({|]"(`[^"`]*`[^"]+)"/,
      (text) => withEntities(text, '`'),
      asTyped,
    ),
  ],
  agentflow: [labelQuotes],
  usecase: [labelQuotes],
  mindmap: [labelQuotes],
  kanban: [labelQuotes],
  block: [blockLabel, rewrite('A link’s text needs quotes', /\s-- ([^"\s>-][^"]*?) --[->]/, inQuotes)],
  architecture: [
    rewrite(
      'A label that holds a bracket needs quotes',
      /^[^[]*\[([^"].*)\](?:\s+in\s+\S+)?\s*$/,
      (text) => (/[[\]]/.test(text) && isBalanced(text) ? inQuotes(text) : text),
      asTyped,
    ),
  ],
  class: [rewrite('A class’s label needs quotes', /^\s*class\s+[\w.-]+\[([^"].*)\]/, inQuotes, asTyped)],
  er: [rewrite('An entity’s label needs quotes', /^\s*[\w-]+\s*\[([^"].*)\]\s*\{?\s*$/, inQuotes, asTyped)],
  radar: [rewrite('A label needs quotes', /\w\[([^"\]][^\]]*)\]/, requoted)],
}
