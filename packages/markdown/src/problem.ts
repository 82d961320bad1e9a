import path from 'node:path'

/** A mistake, a warning or a note, at its place in a file. */
export interface Problem {
  severity: 'error' | 'warning' | 'info'
  /** Names the kind of problem, for tools that filter messages. */
  rule: string
  message: string
  hint?: string | undefined
  path: string | undefined
  line: number
  column: number
  /** The line of the file that `line` points at. */
  excerpt?: string | undefined
  /** Set if the cause lies in the site's options, so that other diagrams may have the same problem. */
  isAboutSite?: boolean | undefined
}

/** Where, what, the line itself with a pointer, and how to mend it. */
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
