import { failureOf, formatProblem } from '@mermaid-press/markdown'
import type { Site } from './site.ts'

/** Prints the problems found since the last call. Errors that fail the build are returned instead, as one text. */
export function reportProblems(site: Site, isDevelopmentServer: boolean): string | undefined {
  const { root, onError } = site.options
  // A post is compiled twice: whole, and as its excerpt.
  const unique = new Map(site.problems.splice(0).map((problem) => [formatProblem(problem, root), problem]))
  const problems = [...unique.values()].sort((a, b) => (a.path ?? '').localeCompare(b.path ?? '') || a.line - b.line)
  const failure = failureOf(problems, root, isDevelopmentServer ? 'warn' : onError)
  for (const problem of problems) {
    if (!failure || problem.severity !== 'error') console.warn(formatProblem(problem, root))
  }
  return failure
}
