import { LINE_END } from './diagram.ts'
import type { Place } from './mistake.ts'

/** One of Mermaid's diagnostics, at the place where Mermaid noticed it. */
export interface ParserProblem extends Place {
  code: string
  message: string
}

/** The fields of a `MermaidError` that are read. The class cannot be imported, and does not survive a worker. */
export interface Thrown {
  name?: unknown
  code?: unknown
  message?: unknown
  shortMessage?: unknown
  line?: number
  column?: number
  diagnostics?: { severity?: string; code: string; message: string; range: { start: number } }[]
}

export const fieldsOf = (thrown: unknown): Thrown =>
  typeof thrown === 'object' && thrown !== null ? thrown : { message: thrown }

export function messageOf(thrown: unknown): string {
  const { shortMessage, message } = fieldsOf(thrown)
  const text = shortMessage ?? message
  return typeof text === 'string' ? text.trim() : ''
}

/** What Mermaid found in a source, in source order. There is nothing for an error that has no position. */
export function problemsIn(source: string, thrown: unknown): ParserProblem[] {
  const { code, diagnostics, line = 1, column = 1 } = fieldsOf(thrown)
  const errors = Array.isArray(diagnostics) ? diagnostics.filter(({ severity = 'error' }) => severity === 'error') : []
  if (!errors.length) {
    // An error with no position says line 1, column 1.
    const isPlaced = code === 'UNSUPPORTED_DIAGRAM' || (typeof code === 'string' && (line > 1 || column > 1))
    return isPlaced ? [{ code, message: messageOf(thrown), line: line - 1, column: column - 1 }] : []
  }
  // Mermaid stops reading at a limit, so what else it says may be untrue.
  const kept = errors.slice(0, code === 'LIMIT' ? 1 : undefined).toSorted((a, b) => a.range.start - b.range.start)
  const starts = lineStarts(source)
  let at = 0
  return kept.map(({ code, message, range: { start } }) => {
    while ((starts[at + 1] ?? Number.POSITIVE_INFINITY) <= start) at++
    return { code, message, line: at, column: Math.max(0, start - (starts[at] ?? 0)) }
  })
}

/** A byte-order mark counts in Mermaid's offsets, but is no column. */
function lineStarts(source: string): number[] {
  const ends = [...source.matchAll(new RegExp(LINE_END, 'g'))]
  return [source.startsWith('\uFEFF') ? 1 : 0, ...ends.map((end) => end.index + end[0].length)]
}

/** Whether the text could not be read, as opposed to being read and making no sense. */
export const isSyntax = ({ code }: ParserProblem): boolean =>
  /UNEXPECTED|UNCLOSED|^(?:UNSUPPORTED_DIAGRAM|UNKNOWN_DIRECTION|HEADER_COMMENT|ENTITY_OUTSIDE_LABEL)$/.test(code)

export const isUnclosedBlock = ({ code }: ParserProblem): boolean =>
  /^UNCLOSED_(?:SUBGRAPH|BLOCK|BODY|COMPOSITE|NAMESPACE|NOTE|PIPELINE|BOUNDARY)$/.test(code)
