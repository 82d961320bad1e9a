import type { Press } from '@mermaid-press/host'
import { findFiles } from '../documents/find.ts'
import { inOrder } from '../each.ts'
import { EXIT, UsageError } from '../exit.ts'
import { optionsFor, pressFor } from '../options.ts'
import { fail, isError, skipFile } from '../report.ts'
import { progress } from '../terminal.ts'
import { type Checked, checkFile, type Fixer } from './file.ts'
import type { CheckFlags } from './flags.ts'
import { FORMATS } from './formats.ts'

export async function runCheck(paths: string[], flags: CheckFlags): Promise<void> {
  const { format, config } = flags
  const press = pressFor(config)
  const setup = { press, fixer: await fixerFor(flags, press) }
  const { files, errors } = await findFiles(paths)
  for (const error of errors) skipFile(error)

  const step = progress('File', files.length)
  const all: Checked = { diagrams: 0, problems: [], changes: [] }
  // A diagram's own file may be checked as well as the pages that include it.
  const seen = new Set<string>()
  for await (const checked of inOrder(files, (file) => checkFile(file, setup).catch(skipFile))) {
    step()
    if (!checked) continue
    const problems = checked.problems.filter((problem) => !seen.has(JSON.stringify(problem)))
    for (const problem of problems) seen.add(JSON.stringify(problem))
    FORMATS[format].file?.({ ...checked, problems })
    all.diagrams += checked.diagrams
    all.problems.push(...problems)
    all.changes.push(...checked.changes)
  }
  FORMATS[format].end?.(all, files.length)
  if (all.problems.some(isError)) fail(EXIT.wrongDiagram)
}

async function fixerFor({ fix, model, timeout, config }: CheckFlags, press: Press): Promise<Fixer | undefined> {
  if (model === undefined) return fix ? press.fix : undefined
  if (!fix) throw new UsageError('--model is for fixing diagrams. Add --fix.')
  return (await import('./model-fix.ts')).modelFixer({ model, timeout }, { ...optionsFor(config), engine: 'node' })
}
