import { looksLikeCloser, opensBlock } from './blocks.ts'
import { type Diagram, isCode } from './diagram.ts'
import type { Mistake } from './mistake.ts'
import type { Recheck } from './parser.ts'
import { isUnclosedBlock, type ParserProblem } from './problem.ts'
import { unclosed } from './rules/unclosed.ts'

// A lone quote or bracket is fine in free text, so only the nearest few are worth a parse.
const MAX_SUSPECTS = 3
// Each line that leaves something open is compared with all the others.
const MAX_OPEN_LINES = 100

/**
 * A quote or bracket on an earlier line that is never closed. A string may span lines, so Mermaid reads on to the
 * next quote and reports what follows that.
 */
export async function leftOpen(
  diagram: Diagram,
  problem: ParserProblem,
  recheck: Recheck,
): Promise<Mistake | undefined> {
  const from = isUnclosedBlock(problem) ? diagram.code.length : problem.line
  let [suspects, openLines] = [0, 0]
  for (let line = from - 1; line >= diagram.header && suspects < MAX_SUSPECTS; line--) {
    const text = diagram.code[line] ?? ''
    const found = unclosed(text, diagram)
    if (found && ++openLines > MAX_OPEN_LINES) break
    if (!found || !staysOpen(diagram, line, text.charAt(found.column), found.closer)) continue
    suspects++
    const left = await recheck(diagram.lines.with(line, line === diagram.header ? text.slice(0, found.column) : ''))
    if (left?.some((other) => other.line === problem.line && other.message === problem.message)) continue
    return { line, column: found.column, message: found.message, hint: found.hint }
  }
  return undefined
}

/** The line above a problem, if its statement is unfinished and Mermaid took the next line for the rest of it. */
export async function unfinishedAbove(
  diagram: Diagram,
  problem: ParserProblem,
  recheck: Recheck,
): Promise<number | undefined> {
  const above = diagram.code.slice(0, problem.line).findLastIndex(isCode)
  if (above <= diagram.header || opensBlock(diagram, above) || looksLikeCloser(diagram, above)) return undefined
  const left = await recheck(diagram.lines.with(above, ''))
  return left?.every(({ line }) => line > problem.line) ? above : undefined
}

/** Whether no later line has a closer to spare. */
function staysOpen({ code }: Diagram, line: number, opener: string, closer: string): boolean {
  const count = (character: string, lines: string[]): number => lines.join('').split(character).length - 1
  const later = code.slice(line + 1)
  if (opener !== closer) return count(closer, later) <= count(opener, later)
  const closesEarlierString = opener === '"' && count(opener, code.slice(0, line)) % 2 === 1
  return !closesEarlierString && count(opener, later) % 2 === 0
}
