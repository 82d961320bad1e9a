import { existsSync } from 'node:fs'
import path from 'node:path'
import { AssistError, generate, setupFor } from '@mermaid-press/assist'
import { isSamePath } from '@mermaid-press/files'
import { readDocument } from '../documents/document.ts'
import { DIAGRAM } from '../documents/find.ts'
import { EXIT, shown, UsageError } from '../exit.ts'
import { optionsFor } from '../options.ts'
import { writeOutput } from '../output.ts'
import { fail } from '../report.ts'
import { printable, say, writeLine } from '../terminal.ts'
import type { GenerateFlags } from './flags.ts'

export async function runGenerate(prompt: string, flags: GenerateFlags): Promise<void> {
  const options = optionsFor(flags.config)
  if (flags.output) checkOutput(flags.output, flags.current)
  const current = flags.current && (await diagramIn(path.resolve(flags.current), options.root))
  const setup = await setupFor(flags, options)
  try {
    const { title, explanation, source } = await generate(prompt, { ...setup, current })
    for (const text of [title, explanation]) if (text) say(text)
    const print = (): void => writeLine(printable(source), process.stdout)
    if (!flags.output) return print()
    await writeOutput(flags.output, `${source}\n`).catch((error) => {
      // The answer has been paid for.
      print()
      throw error
    })
    say(`Wrote ${shown(flags.output)}`)
  } catch (error) {
    if (!(error instanceof AssistError) || !error.isAboutAnswer) throw error
    say(error.message)
    fail(EXIT.wrongDiagram)
  }
}

function checkOutput(output: string, current: string | undefined): void {
  if (!DIAGRAM.test(output)) throw new UsageError(`${shown(output)}: The output must be a .mmd or .mermaid file.`)
  if (existsSync(output) && !(current && isSamePath(output, current))) {
    throw new UsageError(`${shown(output)}: The file exists. To change it, name it with --current as well.`)
  }
}

async function diagramIn(file: string, root: string): Promise<string> {
  const { entries, problems } = await readDocument(file, root)
  const source = entries.length === 1 ? entries[0]?.diagram?.source : undefined
  if (source !== undefined) return source
  const cause = problems[0]?.message ?? `--current takes a file with one diagram, and this has ${entries.length}`
  throw new UsageError(`${shown(file)}: ${cause}.`)
}
