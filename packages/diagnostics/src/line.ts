import { type Diagram, isCode } from './diagram.ts'
import { type Edit, type Mistake, type Place, shorten } from './mistake.ts'
import type { Recheck } from './parser.ts'
import { isSyntax, isUnclosedBlock, type Problem } from './problem.ts'
import { rulesFor } from './rules/index.ts'
import type { Finding, Rule } from './rules/rule.ts'

const MAX_STEPS = 50
// Some rules take time that grows faster than the line.
const MAX_LENGTH = 1000

/** What the rules say of a wrong line. A finding counts as a fix only when the parser accepts the mended line. */
export async function mistakeOnLine(
  diagram: Diagram,
  { line, column }: Place,
  recheck: Recheck,
): Promise<Mistake | undefined> {
  const text = diagram.lines[line] ?? ''
  if (text.length > MAX_LENGTH) return undefined
  const all = rulesFor(diagram, line)
  const matching = all.filter((rule) => rule(text, diagram))
  let partial: Mistake | undefined

  // One rule at a time comes first, so that no more is changed than must be.
  for (const rules of [...matching.map((rule) => [rule]), all]) {
    const steps = mend(text, rules, diagram)
    const [first, mended] = [leftmost(steps, rules, text, diagram), steps.at(-1)?.mended]
    if (!first || mended === undefined) continue
    const hint = first.hint ?? `Write ${shorten(mended.trim())}`
    const mistake = { line, column: first.column, message: first.message, hint }
    const refusal = await refusalOf(diagram, line, mended, recheck)
    if (refusal) {
      // If Mermaid now gets past what was changed, the rule was right and the line holds a second mistake.
      const isPast = refusal.code.startsWith('UNEXPECTED') && text.endsWith(mended.slice(refusal.column - 1))
      if (first.column === column && first.hint && isPast) partial ??= mistake
      continue
    }
    const description = [...new Set(steps.map(({ message }) => message))].join('; ')
    const lines = [...steps.flatMap(({ above }) => above ?? []), mended]
    return { ...mistake, edits: [{ line, lines, description }, ...editsElsewhere(diagram, line, steps, description)] }
  }
  if (partial) return partial
  const advice = matching
    .map((rule) => rule(text, diagram))
    .find((finding) => finding?.hint && finding.mended === undefined)
  return advice && { line, column: advice.column, message: advice.message, hint: advice.hint }
}

function mend(text: string, rules: Rule[], diagram: Diagram): Finding[] {
  const steps: Finding[] = []
  let current = text
  for (const rule of rules) {
    while (steps.length < MAX_STEPS) {
      const finding = rule(current, diagram)
      if (finding?.mended === undefined || finding.mended === current) break
      steps.push(finding)
      current = finding.mended
    }
  }
  return steps
}

/** A step's column counts in the text as the steps before it left it, so the rules are asked about the typed line. */
function leftmost(steps: Finding[], rules: Rule[], text: string, diagram: Diagram): Finding | undefined {
  return rules
    .flatMap((rule) => rule(text, diagram) ?? [])
    .filter((finding) => steps.some(({ message }) => message === finding.message))
    .sort((a, b) => a.column - b.column)[0]
}

function editsElsewhere({ lines, code }: Diagram, except: number, steps: Finding[], description: string): Edit[] {
  let quotes = 0
  return lines.flatMap((text, line) => {
    const inString = quotes % 2 === 1
    quotes += line === except ? 0 : (code[line] ?? '').split('"').length - 1
    if (line === except || inString || !isCode(code[line])) return []
    const edited = steps.reduce((current, { elsewhere }) => elsewhere?.(current) ?? current, text)
    return edited === text ? [] : [{ line, lines: [edited], description }]
  })
}

/** What Mermaid still cannot read on a mended line. That its block is never closed is another matter. */
async function refusalOf(
  diagram: Diagram,
  line: number,
  mended: string,
  recheck: Recheck,
): Promise<Problem | undefined> {
  const left = await recheck(diagram.lines.with(line, mended))
  return left?.find((problem) => problem.line === line && isSyntax(problem) && !isUnclosedBlock(problem))
}
