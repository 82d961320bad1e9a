import path from 'node:path'

/** A mistake, a warning or a note about a diagram. */
export interface Problem {
  /** `'error'` for a mistake, and `'info'` for a note. */
  severity: 'error' | 'warning' | 'info'
  /** Names the kind of problem, for tools that filter messages. */
  rule: string
  /** What is wrong. */
  message: string
  /** How to fix it, if that is known. */
  hint?: string | undefined
  /** The file that the problem is in, if that is known. */
  path: string | undefined
  /** The line in that file, from 1. */
  line: number
  /** The column in that line, from 1. */
  column: number
  /** The line of the file that `line` points at. */
  excerpt?: string | undefined
  /** Set if the cause lies in the site's options, so that other diagrams may have the same problem. */
  isAboutSite?: boolean | undefined
}

/**
 * Formats a problem as a build prints it: its place, its message, the line with a pointer under it, and a hint. The
 * file's path is shown relative to `root`.
 */
export function formatProblem(problem: Problem, root: string): string {
  const { severity, message, line, column } = problem
  const file = problem.path ? path.relative(root, problem.path) : '<input>'
  return [`${file}:${line}:${column}  ${severity}  ${message}`, ...detailsOf(problem).map((text) => `   ${text}`)].join(
    '\n',
  )
}

function detailsOf({ line, column, excerpt, hint }: Problem): string[] {
  const details = hint ? [hint] : []
  if (!excerpt) return details
  // A long line is cut round the mistake.
  const start = Math.max(0, column - 80)
  const shown = excerpt.slice(start, start + 120)
  const indent = shown.slice(0, column - 1 - start).replace(/[^\t]/g, ' ')
  return [`${line} | ${shown}`, `${' '.repeat(String(line).length)} | ${indent}^`, ...details]
}
