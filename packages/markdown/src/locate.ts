import type { DiagramError } from '@mermaid-press/diagnostics'
import type { DiagramMessage } from '@mermaid-press/renderer'
import type { Diagram } from './fence.ts'
import type { Problem } from './problem.ts'

type Place = Pick<Problem, 'path' | 'line' | 'column' | 'excerpt'>

/** Each of a diagram's mistakes as a problem of the file that holds it, or else of its fence. */
export function problemsOf(error: DiagramError, diagram: Diagram): Problem[] {
  return [error, ...error.others].map(({ message, hint, line, column }) => {
    const place = locate(line, column, diagram)
    const where = place || !diagram.source ? '' : ` (line ${line} of the diagram)`
    return { severity: 'error', rule: 'diagram', message: message + where, hint, ...(place ?? diagram.place) }
  })
}

/** A drawing's warnings and notes as problems. */
export function warningsOf(messages: DiagramMessage[], diagram: Diagram): Problem[] {
  return messages.map(({ severity, rule = 'diagram', message, line, column = 1, isAboutSite }) => {
    const place = line === undefined ? undefined : locate(line, column, diagram)
    return { severity, rule, message, ...(place ?? diagram.place), ...(isAboutSite && { isAboutSite }) }
  })
}

/** Moves a position in a diagram's source to the file that holds it. Undefined if the file does not show that line. */
function locate(line: number, column: number, { source, origin }: Diagram): Place | undefined {
  const sourceLines = source.split('\n')
  const index = Math.max(Math.min(line, sourceLines.length), 1) - 1
  const typed = sourceLines[index]?.trimEnd() ?? ''
  const excerpt = origin.text.split(/\r\n?|\n/)[origin.line - 1 + index]?.trimEnd()
  if (source === '' || !excerpt?.endsWith(typed.trimStart())) return undefined
  // Indents, list markers and quote marks come before the source, and Markdown may widen a tab: the ends agree.
  const shift = excerpt.length - typed.length
  return { path: origin.path, line: origin.line + index, column: Math.max(column + shift, 1), excerpt }
}
