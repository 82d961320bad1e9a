import type { Diagram } from '../../diagram.ts'
import { hideStrings, splice } from './text.ts'

export interface Finding {
  /** Set if the mistake is on an earlier line than the one on which Mermaid noticed it. It cannot go with `fixed`. */
  line?: number
  column: number
  message: string
  /** By default the hint shows the fixed line. */
  hint?: string | undefined
  /** The whole line with this one mistake fixed; absent when the mistake has several readings. */
  fixed?: string | undefined
  /** Lines that the fix adds above. */
  above?: string[]
  /** What the fix does to each other line. */
  fixOtherLine?: (line: string) => string
  /** In place of `fixed`, for a fix that moves text: what takes the place of each line that changes, by its index. */
  replaced?: Record<number, string[]>
  /** The diagram was meant to stop at this line's fence. */
  endsFence?: boolean
}

/** The index of a wrong line, and Mermaid's code and message for what is wrong there. */
export interface Site {
  line: number
  code?: string
  message?: string
}

/** Looks at a line that is known to be wrong. It may be mistaken: the parser has the last word. */
export type Rule = (line: string, diagram: Diagram, site: Site) => Finding | undefined

/** Rules by where they apply: a `Diagram.type`, `header` for the line of the keyword, or `any` for every line. */
export type RuleSet = Record<string, Rule[]>

type DiagramMask = (line: string, diagram: Diagram) => string

/** A rule that replaces a pattern's first group, or its whole match if it has none. */
export function rewrite(
  message: string,
  pattern: RegExp,
  replacement: string | ((found: string) => string),
  mask: DiagramMask = hideStrings,
): Rule {
  const indexed = new RegExp(pattern, `${pattern.flags}d`)
  return (line, diagram) => {
    const indices = indexed.exec(mask(line, diagram))?.indices
    const [start, end] = indices?.[1] ?? indices?.[0] ?? []
    if (start === undefined || end === undefined) return undefined
    const text = typeof replacement === 'string' ? replacement : replacement(line.slice(start, end))
    const fixed = splice(line, start, end, text)
    return fixed === line ? undefined : { column: start, message, fixed }
  }
}

/** A rule for a mistake that only the writer can fix. It points at the end of the match. */
export function advise(message: string, pattern: RegExp, hint: string, mask: DiagramMask = hideStrings): Rule {
  return (line, diagram) => {
    const found = pattern.exec(mask(line, diagram))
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

/** A rule whose mistake Mermaid misreads in silence on some lines. Once one line shows it, it is fixed on all. */
export const onEveryLine =
  (rule: Rule, others: Rule = rule): Rule =>
  (line, diagram, site) => {
    const finding = rule(line, diagram, site)
    return finding && { ...finding, fixOtherLine: (text) => others(text, diagram, site)?.fixed ?? text }
  }

/** For `Finding.replaced`: changes each of the lines from `first` to `last`, or removes it if `change` gives nothing. */
export function replacing(
  lines: string[],
  first: number,
  last: number,
  change: (line: string) => string | undefined,
): Record<number, string[]> {
  return Object.fromEntries(lines.slice(first, last + 1).map((text, at) => [first + at, [change(text) ?? []].flat()]))
}
