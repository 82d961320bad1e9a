import type { Diagram } from './diagram.ts'
import { followsFrom, withoutFalseBlocks, withoutMistake } from './echo.ts'
import { explain } from './explain.ts'
import type { Mistake } from './mistake.ts'
import type { Recheck } from './parser.ts'
import type { ParserProblem } from './problem.ts'

const MAX_MISTAKES = 10

/** The separate mistakes behind Mermaid's problems, in source order and at most one for a line. */
export async function findMistakes(
  diagram: Diagram,
  problems: ParserProblem[],
  recheck: Recheck,
  limit = MAX_MISTAKES,
): Promise<Mistake[]> {
  const mistakes: Mistake[] = []
  let { lines } = diagram
  let pending = withoutFalseBlocks(diagram, problems)
  // Counting turns, not mistakes, bounds the number of parses even if many problems lead back to one line.
  for (let turn = 1; pending[0]; turn++) {
    const [problem, ...rest] = pending
    const mistake = await explain(diagram, problem, pending, recheck)
    if (!mistakes.some(({ line }) => line === mistake.line)) mistakes.push(mistake)
    if (turn === limit) break
    pending = rest.filter((later) => !followsFrom(diagram, later, problem, mistake))
    if (!pending.length) break

    // What Mermaid no longer finds once this mistake is gone was only its echo.
    lines = withoutMistake(diagram, lines, mistake)
    const left = await recheck(lines)
    const stillWrong = new Set(left?.map(({ line, code }) => `${line} ${code}`))
    if (left) pending = pending.filter(({ line, code }) => stillWrong.has(`${line} ${code}`))
  }
  return mistakes.sort((a, b) => a.line - b.line)
}
