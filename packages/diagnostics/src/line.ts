import type { Diagram } from './diagram.ts'
import { lineEdits, movingEdits } from './edits.ts'
import { type Edit, type Mistake, type Place, shorten } from './mistake.ts'
import type { Recheck } from './parser.ts'
import { isSyntax, isUnclosedBlock, type ParserProblem } from './problem.ts'
import { rulesFor } from './rules/index.ts'
import type { Finding, Site } from './rules/support/rule.ts'

type Look = (text: string) => Finding | undefined

const MAX_STEPS = 50
// Some rules take time that grows faster than the line.
const MAX_LENGTH = 1000

/** What the rules say of a wrong line. A finding counts as a fix only when the parser accepts the fixed line. */
export async function mistakeOnLine(
  diagram: Diagram,
  site: Place & Site,
  recheck: Recheck,
): Promise<Mistake | undefined> {
  const { line, column } = site
  const text = diagram.lines[line] ?? ''
  if (text.length > MAX_LENGTH) return undefined
  const all = rulesFor(diagram, line).map(
    (rule): Look =>
      (current) =>
        rule(current, diagram, site),
  )
  const matching = all.filter((rule) => rule(text))
  let partial: Mistake | undefined

  // One rule at a time comes first, so that no more is changed than must be.
  for (const rules of [...matching.map((rule) => [rule]), all]) {
    const move = rules === all ? undefined : rules[0]?.(text)
    if (move?.replaced) {
      const edits = movingEdits(diagram, move)
      if (await refusalOf(diagram, site, edits, recheck)) continue
      const reaches = move.endsFence ? diagram.lines.length : Math.max(line, edits.at(-1)?.line ?? 0)
      return { line: move.line ?? line, column: move.column, message: move.message, hint: move.hint, edits, reaches }
    }
    const steps = applyRules(text, rules)
    const [first, fixed] = [leftmost(steps, rules, text), steps.at(-1)?.fixed]
    if (!first || fixed === undefined) continue
    const hint = first.hint ?? `Write ${shorten(fixed.trim())}`
    const mistake = { line, column: first.column, message: first.message, hint }
    const refusal = await refusalOf(diagram, site, [{ line, lines: [fixed] }], recheck)
    if (!refusal) return { ...mistake, edits: lineEdits(diagram, line, steps) }
    // If Mermaid now gets past what was changed, the rule was right and the line holds a second mistake.
    const isPast = refusal.code.startsWith('UNEXPECTED') && text.endsWith(fixed.slice(refusal.column - 1))
    if (first.column === column && first.hint && isPast) partial ??= mistake
  }
  if (partial) return partial
  const advice = matching
    .map((rule) => rule(text))
    .find((finding) => finding?.hint && finding.fixed === undefined && !finding.replaced)
  return advice && { line: advice.line ?? line, column: advice.column, message: advice.message, hint: advice.hint }
}

function applyRules(text: string, rules: Look[]): Finding[] {
  const steps: Finding[] = []
  let current = text
  for (const rule of rules) {
    while (steps.length < MAX_STEPS) {
      const finding = rule(current)
      if (finding?.fixed === undefined || finding.fixed === current) break
      steps.push(finding)
      current = finding.fixed
    }
  }
  return steps
}

/** A step's column counts in the text as the steps before it left it, so the rules are asked about the typed line. */
function leftmost(steps: Finding[], rules: Look[], text: string): Finding | undefined {
  return rules
    .flatMap((rule) => rule(text) ?? [])
    .filter((finding) => steps.some(({ message }) => message === finding.message))
    .sort((a, b) => a.column - b.column)[0]
}

/** What Mermaid still refuses on a fixed line. That its block is never closed is another matter. */
async function refusalOf(
  { lines }: Diagram,
  site: Site,
  edits: Omit<Edit, 'description'>[],
  recheck: Recheck,
): Promise<ParserProblem | undefined> {
  const edited = new Map(edits.map((edit) => [edit.line, edit.lines]))
  const after = lines.flatMap((text, from) => (edited.get(from) ?? [text]).map((changed) => ({ text: changed, from })))
  const left = await recheck(after.map(({ text }) => text))
  const isRefusal = (problem: ParserProblem): boolean =>
    (isSyntax(problem) || problem.code === site.code) && !isUnclosedBlock(problem)
  return left?.find((problem) => after[problem.line]?.from === site.line && isRefusal(problem))
}
