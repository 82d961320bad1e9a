import path from 'node:path'
import type { Problem } from '@mermaid-press/host'
import { isError, printProblem } from '../report.ts'
import { counted, printable, say, writeLine } from '../terminal.ts'
import type { Checked } from './file.ts'
import type { CheckFlags } from './flags.ts'

export interface Format {
  /** Called for each file, as soon as it is done. */
  file?(checked: Checked): void
  end?(all: Checked, files: number): void
}

const print = (text: string): void => writeLine(printable(text), process.stdout)
const nameOf = (file = '', from = '.'): string => path.relative(from, file).replaceAll(path.sep, '/')

const text: Format = {
  file({ changes, problems }) {
    for (const { path: file, line, description } of changes) print(`${nameOf(file)}:${line}  fixed  ${description}`)
    // A script may take any output for a failure.
    for (const problem of problems) if (isError(problem) || process.stdout.isTTY) printProblem(problem, process.stdout)
  },
  end({ diagrams, problems }, files) {
    const checked = `${counted(diagrams, 'diagram')} in ${counted(files, 'file')}`
    const mistakes = problems.filter(isError).length
    if (mistakes > 0) say(`${counted(mistakes, 'mistake')} among ${checked}.`)
    else if (process.stderr.isTTY) say(`No mistake among ${checked}.`)
  },
}

const entryOf = ({ path: file, line, column, message, hint }: Problem): object => ({
  file: nameOf(file),
  line,
  column,
  message,
  hint,
})

const json: Format = {
  end({ diagrams, problems, changes }, files) {
    const report = {
      files,
      diagrams,
      problems: problems.filter(isError).map(entryOf),
      warnings: problems.filter((problem) => !isError(problem)).map(entryOf),
      fixes: changes.map(({ path: file, line, description }) => ({ file: nameOf(file), line, description })),
    }
    writeLine(JSON.stringify(report, undefined, 2), process.stdout)
  },
}

/** A workflow command, which GitHub shows as a note on the line. */
function annotation({ severity, path: file, line, column, message, hint }: Problem): string {
  const name = nameOf(file, process.env.GITHUB_WORKSPACE).replace(/[%\r\n:,]/g, encodeURIComponent)
  const body = [message, ...(hint ? [hint] : [])].join('\n').replace(/[%\r\n]/g, encodeURIComponent)
  return `::${severity} file=${name},line=${line},col=${column},title=Mermaid::${body}`
}

const github: Format = {
  file({ problems }) {
    for (const problem of problems) print(annotation(problem))
  },
}

export const FORMATS: Record<CheckFlags['format'], Format> = { text, json, github }
