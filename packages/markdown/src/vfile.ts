import path from 'node:path'
import type { ResolvedOptions } from '@mermaid-press/config'
import type { VFile } from 'vfile'
import { VFileMessage } from 'vfile-message'
import type { Page } from './fence.ts'
import { detailsOf, failureOf, type Problem } from './problem.ts'

export function pageOf(file: VFile): Page {
  return { path: file.path ? path.resolve(file.cwd, file.path) : undefined, text: String(file), root: file.cwd }
}

/** Adds every problem to the file's messages, and only then fails. */
export function report(problems: Problem[], file: VFile, onError: ResolvedOptions['onError']): void {
  const page = pageOf(file)
  for (const problem of problems) {
    const message = file.message(problem.message, originOf(problem))
    message.note = detailsOf(problem).join('\n') || undefined
    if (problem.path && problem.path !== page.path) message.file = path.relative(page.root, problem.path)
    message.fatal = problem.severity === 'info' ? undefined : problem.severity === 'error' && onError === 'fail'
  }
  const failure = failureOf(problems, page.root, onError)
  const first = problems.find(({ severity }) => severity === 'error')
  if (!failure || !first) return
  throw Object.assign(new VFileMessage(failure, originOf(first)), { file: file.path, fatal: true })
}

function originOf({ line, column, rule }: Problem): {
  place: { line: number; column: number }
  ruleId: string
  source: string
} {
  return { place: { line, column }, ruleId: rule, source: 'mermaid-press' }
}
