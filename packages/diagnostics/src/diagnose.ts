import { LINE_END } from './diagram.ts'
import { DiagramError } from './error.ts'
import { messageOf } from './failure.ts'
import { findMistake } from './find.ts'
import type { Parse } from './probe.ts'

/**
 * Turns what Mermaid threw into the place of the mistake, with a message and a hint in the writer's terms.
 * `parse` is asked about variants of the source, to find a mistake that Mermaid noticed late or gave no place for.
 */
export async function diagnose(source: string, thrown: unknown, parse?: Parse): Promise<DiagramError> {
  if (thrown instanceof DiagramError) return thrown
  const lines = source.replace(/^\uFEFF/, '').split(LINE_END)
  const { message, line, column, hint } = await findMistake(lines, messageOf(thrown), parse)
  return new DiagramError(message, { line: line + 1, column: column + 1, hint })
}
