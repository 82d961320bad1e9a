import { literal, type Mask } from './text.ts'

/** A pattern for a name that is not part of a longer one. A hyphen may start an arrow. */
export const whole = (name: string): RegExp =>
  new RegExp(String.raw`(?<![\p{L}\p{N}_]|\w-)${literal(name)}(?![\p{L}\p{N}_]|-\w)`, 'gu')

// After one of these, a string is a label.
const BEFORE_LABEL = /[[({|]$|(?<!-)(?:--|==|-\.) $/

/** Replaces a name wherever it is not part of the writer's text. The name may be in quotes. */
export function renamed(line: string, name: string, mask: Mask, to: string): string {
  const shown = mask(line)
  const isLabel = (at: number): boolean => name.startsWith('"') && BEFORE_LABEL.test(line.slice(0, at))
  return line.replace(whole(name), (found, at: number) => (shown[at] === found[0] && !isLabel(at) ? to : found))
}

export const unquoted = (name: string): string => name.replace(/^"(.*)"$/, '$1')
