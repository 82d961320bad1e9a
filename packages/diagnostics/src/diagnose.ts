import { LINE_END, readDiagram, startOf } from './diagram.ts'
import { DiagramError } from './error.ts'
import { FAULT, isFault } from './fault.ts'
import { findMistakes } from './find.ts'
import type { Mistake } from './mistake.ts'
import { type Parse, recheckWith } from './parser.ts'
import { messageOf, problemsIn } from './problem.ts'
import { unplacedMistake } from './unplaced.ts'

/**
 * Turns what Mermaid threw into the diagram's mistakes, each with a place, a message and a hint in the writer's terms.
 * With `parse`, a hint is tried before it is given, and errors that go away with an earlier mistake are left out.
 */
export async function diagnose(source: string, thrown: unknown, parse?: Parse): Promise<DiagramError> {
  if (thrown instanceof DiagramError) return thrown
  const diagram = readDiagram(source.replace(/^\uFEFF/, '').split(LINE_END))
  if (isFault(thrown)) return toError({ ...startOf(diagram, diagram.header), ...FAULT }, { cause: thrown })
  const [first, ...others] = await findMistakes(diagram, problemsIn(source, thrown), recheckWith(parse))
  if (!first) return toError(unplacedMistake(diagram, messageOf(thrown)), { cause: thrown })
  return toError(first, { others: others.map((other) => toError(other)) })
}

function toError(
  { message, line, column, hint }: Mistake,
  details: { others?: DiagramError[]; cause?: unknown } = {},
): DiagramError {
  return new DiagramError(message, { line: line + 1, column: column + 1, hint, ...details })
}
