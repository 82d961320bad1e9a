import type { Diagram } from '../diagram.ts'

export interface Finding {
  column: number
  message: string
  /** By default the hint shows the mended line. */
  hint?: string | undefined
  /** The whole line with this one mistake mended; absent when the mistake has several readings. */
  mended?: string | undefined
  /** A line that the mend adds above. */
  above?: string
  /** What the mend does to each other line. */
  elsewhere?: (line: string) => string
}

/** Looks at a line that is known to be wrong. It may be mistaken: the parser has the last word. */
export type Rule = (line: string, diagram: Diagram) => Finding | undefined

/** Hides the parts of a line that are the writer's own text, keeping its length. */
export type Mask = (line: string) => string

export const hide = (text: string): string => '\uE000'.repeat(text.length)

export const hideStrings: Mask = (line) => line.replace(/"([^"]*)"/g, (_, text: string) => `"${hide(text)}"`)

/** For the types in which a colon starts free text. */
export const hideText: Mask = (line) => hideStrings(line).replace(/(?<=(?<!:):(?!:)).*/, hide)

export const splice = (line: string, start: number, end: number, text: string): string =>
  line.slice(0, start) + text + line.slice(end)

export const inQuotes = (text: string): string => `"${text.replaceAll('"', '#quot;')}"`

/** A rule that replaces a pattern's first group, or its whole match if it has none. */
export function rewrite(
  message: string,
  pattern: RegExp,
  replacement: string | ((found: string) => string),
  mask: Mask = hideStrings,
): Rule {
  const indexed = new RegExp(pattern, `${pattern.flags}d`)
  return (line) => {
    const indices = indexed.exec(mask(line))?.indices
    const [start, end] = indices?.[1] ?? indices?.[0] ?? []
    if (start === undefined || end === undefined) return undefined
    const text = typeof replacement === 'string' ? replacement : replacement(line.slice(start, end))
    const mended = splice(line, start, end, text)
    return mended === line ? undefined : { column: start, message, mended }
  }
}

/** A rule for a mistake that only the writer can mend. It points at the end of the match. */
export function advise(message: string, pattern: RegExp, hint: string, mask: Mask = hideStrings): Rule {
  return (line) => {
    const found = pattern.exec(mask(line))
    return found ? { column: found.index + found[0].length, message, hint } : undefined
  }
}

/** A rule for keywords, at the start of a line, in the wrong case. */
export function keywordCase(...keywords: string[]): Rule {
  const right = (typed: string): string => keywords.find((word) => word.toLowerCase() === typed.toLowerCase()) ?? typed
  return rewrite(
    'This keyword is in the wrong case',
    new RegExp(`^\\s*(${keywords.join('|')})(?=\\s+[\\w"]|\\s*$)`, 'i'),
    right,
  )
}
