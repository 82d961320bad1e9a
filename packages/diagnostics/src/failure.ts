import type { Diagram } from './diagram.ts'
import type { Place } from './mistake.ts'

/** Where a grammar gave up. The mistake is there or before it. */
export interface SyntaxFailure extends Place {
  atEnd: boolean
}

/** Only the message is read: it is all that survives the trip from a worker or a browser. */
export function messageOf(thrown: unknown): string {
  const hasMessage = typeof thrown === 'object' && thrown !== null && 'message' in thrown
  return String(hasMessage ? thrown.message : thrown)
}

const JISON = /^(?:\w*Error: )?(?:Parse|Lexical) error on line (\d+).*\n([^\n]*)\n(-*)\^/
const CHEVROTAIN = /(?:(?:Parse|Lexer) error on|\bat) line (\d+|\?|NaN), column (\d+|\?|NaN)/g
const JISON_CONTEXT = 20

export const isSyntaxError = (message: string): boolean =>
  JISON.test(message) || /^(?:\w*Error: )?(?:Parsing failed:|Error (?:pars|lex)ing )/.test(message)

export function syntaxFailure(diagram: Diagram, message: string): SyntaxFailure | undefined {
  const offset = jisonOffset(diagram.parsed, message) ?? chevrotainOffset(diagram.parsed, message)
  if (offset === undefined) return undefined
  return { ...diagram.placeOf(offset), atEnd: !diagram.parsed.slice(offset).trim() }
}

// Jison's own column is that of the token before, so the excerpt in its message is looked up instead.
function jisonOffset(parsed: string, message: string): number | undefined {
  const [, line, excerpt = '', dashes = ''] = JISON.exec(message) ?? []
  if (!line) return undefined
  const past = excerpt.slice(0, dashes.length)
  const upcoming = excerpt.slice(dashes.length).replace(/\.\.\.$/, '')
  const lineStart = offsetOfLine(parsed, Number(line))
  const flat = (from: number, to: number): string => parsed.slice(Math.max(0, from), to).replaceAll('\n', '')
  const fits = (offset: number): boolean =>
    (offset > JISON_CONTEXT ? '...' : '') + flat(offset - JISON_CONTEXT, offset) === past &&
    flat(offset, offset + JISON_CONTEXT).startsWith(upcoming)
  for (let offset = lineStart; offset <= parsed.length; offset++) if (fits(offset)) return offset
  for (let offset = lineStart - 1; offset >= 0; offset--) if (fits(offset)) return offset
  return lineStart
}

function chevrotainOffset(parsed: string, message: string): number | undefined {
  const offsets = [...message.matchAll(CHEVROTAIN)].map(([, line, column]) =>
    Number(line) ? offsetOfLine(parsed, Number(line)) + (Number(column) || 1) - 1 : parsed.length,
  )
  return offsets.length ? offsets.reduce((a, b) => Math.min(a, b)) : undefined
}

function offsetOfLine(text: string, line: number): number {
  const before = text.split('\n').slice(0, line - 1)
  return Math.min(text.length, before.join('').length + before.length)
}
