import path from 'node:path'
import { formatProblem, type Options, type Problem } from '@mermaid-press/host'
import type { VFile } from 'vfile'
import { VFileMessage } from 'vfile-message'

export function pageOf(file: VFile): { path: string | undefined; text: string; root: string } {
  return { path: file.path ? path.resolve(file.cwd, file.path) : undefined, text: String(file), root: file.cwd }
}

/**
 * Adds every problem to the file's messages, and only then fails. This takes the place of `press.problems`, because
 * in unified the caller prints the messages, and nothing tells a plugin which file is the last.
 */
export function report(problems: Problem[], file: VFile, onError: Options['onError']): void {
  const page = pageOf(file)
  for (const problem of problems) {
    const message = file.message(problem.message, originOf(problem))
    message.note = detailsOf(problem) || undefined
    if (problem.path && problem.path !== page.path) message.file = path.relative(page.root, problem.path)
    message.fatal = problem.severity === 'info' ? undefined : problem.severity === 'error' && onError === 'fail'
  }
  const errors = problems.filter(({ severity }) => severity === 'error')
  const [first] = errors
  if (!first || onError !== 'fail') return
  const failure = errors.map((error) => formatProblem(error, page.root)).join('\n\n')
  throw Object.assign(new VFileMessage(failure, originOf(first)), { file: file.path, fatal: true })
}

/** The lines under a problem's first: the excerpt and the hint. */
function detailsOf(problem: Problem): string {
  const [, ...details] = formatProblem({ ...problem, message: '' }, '.').split('\n   ')
  return details.join('\n')
}

function originOf({ line, column, rule }: Problem): {
  place: { line: number; column: number }
  ruleId: string
  source: string
} {
  return { place: { line, column }, ruleId: rule, source: 'mermaid-press' }
}
