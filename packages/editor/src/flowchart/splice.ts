import type { Flowchart, Span } from './model.ts'

export interface Splice extends Span {
  text: string
}

export const replace = ({ start, end }: Span, text: string): Splice => ({ start, end, text })
export const insert = (at: number, text: string): Splice => ({ start: at, end: at, text })
export const textAt = (source: string, { start, end }: Span): string => source.slice(start, end)

export function applySplices(source: string, splices: Splice[]): string {
  let [result, at] = ['', 0]
  for (const { start, end, text } of splices.toSorted((a, b) => a.start - b.start)) {
    result += source.slice(at, Math.max(at, start)) + text
    at = Math.max(at, end)
  }
  return result + source.slice(at)
}

function lineBefore(source: string, at: number): string {
  let start = at
  while (start > 0 && !'\r\n'.includes(source.charAt(start - 1))) start--
  return source.slice(start, at)
}

const lineEndOf = (source: string): string => /\r\n?|\n/.exec(source)?.[0] ?? '\n'

/** A line end, and the indent of the line that holds `at`. */
export const newLineLike = (source: string, at: number): string =>
  lineEndOf(source) + (/^[ \t]*/.exec(lineBefore(source, at))?.[0] ?? '')

/** Takes the statement's line with it, if nothing else is on that line. */
export function removeStatement(source: string, { start, end }: Span): Splice {
  const before = lineBefore(source, start)
  const [, rest = '', lineEnd] = /^([ \t]*;?[ \t]*)(\r\n?|\n|$)?/.exec(source.slice(end)) ?? []
  if (before.trim() || lineEnd === undefined) return { start, end: end + rest.length, text: '' }
  const lineStart = start - before.length
  return { start: lineStart - (source.endsWith('\r\n', lineStart) ? 2 : 1), end: end + rest.length, text: '' }
}

/** After every link and outside every subgraph, so that no link's number and no node's subgraph changes. */
export function appendStatement({ source, statements, header }: Flowchart, text: string): Splice {
  const last = statements.findLast(({ kind }) => kind === 'chain' || kind === 'end')
  const from = (last ?? header).end
  const at = from + source.slice(from).search(/[\r\n]|$/)
  const isOnOwnLine = last && /[\r\n]/.test(source.slice(header.end, last.start))
  return insert(at, (isOnOwnLine ? newLineLike(source, last.start) : `${newLineLike(source, header.start)}  `) + text)
}
