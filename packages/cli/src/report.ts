import { formatProblem, type Problem } from '@mermaid-press/host'
import { EXIT, explain } from './exit.ts'
import { paint, printable, say, writeLine } from './terminal.ts'

const COLORS = { error: 'red', warning: 'yellow', info: 'cyan' } as const

export const isError = ({ severity }: Problem): boolean => severity === 'error'

/** A command prints errors as they come and fails by its exit code, so it has no use for the log of a press. */
export function printProblem(problem: Problem, stream: NodeJS.WriteStream = process.stderr): void {
  const { severity } = problem
  const text = printable(formatProblem(problem, process.cwd()))
  writeLine(text.replace(`  ${severity}  `, `  ${paint(COLORS[severity], severity, stream)}  `), stream)
}

/** The worst of a run's outcomes is its exit code. */
export function fail(code: (typeof EXIT)[keyof typeof EXIT]): void {
  process.exitCode = Math.max(Number(process.exitCode ?? EXIT.fine), code)
}

/** Reports a file that cannot be used, so that the run can go on to the rest. A wrong set-up ends the run. */
export function skipFile(error: unknown): undefined {
  if (!(error instanceof Error) || !['UsageError', 'TextEncodingError'].includes(error.name)) throw error
  say(explain(error))
  fail(EXIT.wrongUse)
}
