import { readFileSync } from 'node:fs'
import { shippedFile } from '@mermaid-press/files'
import { Command, CommanderError } from 'commander'
import { addCheck } from './commands/check.ts'
import { addConvert } from './commands/convert.ts'
import { addEdit } from './commands/edit.ts'
import { addGenerate } from './commands/generate.ts'
import { addHtml } from './commands/html.ts'
import { addRender } from './commands/render.ts'
import { EXIT, explain } from './exit.ts'
import { say } from './terminal.ts'

const { version } = JSON.parse(readFileSync(shippedFile('../package.json'), 'utf8'))

const program = new Command('mermaid-press')
  .description('Draws and checks Mermaid diagrams, with no browser.')
  .version(version)
  .exitOverride()
  .addHelpText(
    'after',
    `
Examples:
  mermaid-press render flow.mmd -o flow.png
  mermaid-press check docs --fix
  mermaid-press html site
  mermaid-press edit docs

Exit codes: 0 all is well, 1 a diagram is wrong, 2 wrong use.`,
  )

// Each command declares its flags here and imports its work only when it runs.
for (const add of [addRender, addCheck, addHtml, addGenerate, addConvert, addEdit]) add(program)

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return
  say(`The standard output cannot be written (${error.code}).`)
  process.exit(EXIT.wrongUse)
})

try {
  await program.parseAsync()
} catch (error) {
  if (!(error instanceof CommanderError)) say(explain(error))
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.fine : EXIT.wrongUse
}
