import { LINE_END } from './diagram.ts'
import { DiagramError } from './error.ts'
import { messageOf } from './failure.ts'
import { findMistake } from './find.ts'
import { errorOf, type Parse } from './probe.ts'

/**
 * Turns what Mermaid threw into the place of the mistake, with a message and a hint in the writer's terms.
 * `parse` is asked about variants of the source, to find a mistake that Mermaid noticed late or gave no place for.
 */
export async function diagnose(source: string, thrown: unknown, parse?: Parse): Promise<DiagramError> {
  if (thrown instanceof DiagramError) return thrown
  const text = source.replace(/^\uFEFF/, '')
  // Mermaid does not see front matter behind a byte-order mark, so its error says nothing of the rest.
  const markHides = /^\uFEFF\s*---/.test(source)
  const error = markHides ? parse && (await errorOf(parse, text)) : messageOf(thrown)
  if (error === undefined) {
    return new DiagramError('A byte-order mark stands before the front matter', { hint: 'Save the text without it' })
  }
  const { message, line, column, hint } = await findMistake(text.split(LINE_END), error, parse)
  return new DiagramError(message, { line: line + 1, column: column + 1, hint })
}
