import type { Mistake } from './mistake.ts'

export type Wording = Pick<Mistake, 'message' | 'hint'>

/** Mermaid's message as two parts: what is wrong, and the advice that follows a semicolon or a full stop. */
export function inMermaidsWords(text: string): Wording {
  const whole = text.replace(/\s+/g, ' ').trim().replace(/\.$/, '')
  const unquoted = whole.replace(/`[^`]*`|"[^"]*"/g, (quote) => '_'.repeat(quote.length))
  const end = unquoted.search(/; |(?<!e\.g|i\.e)\. /)
  if (end < 0) return { message: whole }
  const advice = whole.slice(end + 2)
  return { message: whole.slice(0, end), hint: advice.charAt(0).toUpperCase() + advice.slice(1) }
}
