import type { DiagramError } from '@mermaid-press/diagnostics'
import type { Diagram } from './fence.ts'
import type { Problem } from './problem.ts'

type Place = Pick<Problem, 'path' | 'line' | 'column' | 'excerpt'>

/** A mistake as a problem of the file that holds it, or else of its fence. */
export function problemOf(error: DiagramError, diagram: Diagram, fence: Place): Problem {
  const place = locate(error, diagram)
  const message = place || !diagram.source ? error.message : `${error.message} (line ${error.line} of the diagram)`
  return { severity: 'error', rule: 'diagram', message, hint: error.hint, ...(place ?? fence) }
}

/** Moves a position in a diagram's source to the file that holds it. Undefined if the file does not show that line. */
function locate({ line, column }: DiagramError, { source, origin }: Diagram): Place | undefined {
  const sourceLines = source.split('\n')
  const index = Math.max(Math.min(line, sourceLines.length), 1) - 1
  const typed = sourceLines[index]?.trimEnd() ?? ''
  const excerpt = origin.text.split(/\r\n?|\n/)[origin.line - 1 + index]?.trimEnd()
  if (source === '' || !excerpt?.endsWith(typed.trimStart())) return undefined
  // Indents, list markers and quote marks come before the source, and Markdown may widen a tab: the ends agree.
  const shift = excerpt.length - typed.length
  return { path: origin.path, line: origin.line + index, column: Math.max(column + shift, 1), excerpt }
}
