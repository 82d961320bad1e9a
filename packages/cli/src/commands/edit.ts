import { type Command, InvalidArgumentError, Option } from 'commander'
import type { EditFlags } from '../edit/flags.ts'
import { modelOption, timeoutOption } from './model.ts'

function portOf(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('Give a number from 0 to 65535.')
  return Number(text)
}

export function addEdit(program: Command): void {
  program
    .command('edit')
    .summary('edit the diagrams of your files in a browser')
    .description('Serves an editor for the diagrams in Markdown, MDX and .mmd files, on 127.0.0.1.')
    .argument('[paths...]', 'files, folders or globs (default: this folder)')
    .option(
      '--config <file>',
      'a YAML file of options, or a mkdocs.yml (default: the nearest mermaid-press.yml or mkdocs.yml)',
    )
    .addOption(modelOption())
    .addOption(timeoutOption())
    .option('--port <number>', 'the port to serve on; each has its own gallery', portOf)
    .option('--no-open', 'only print the URL')
    .addOption(
      new Option('--html <file>', 'write the editor as one file that works offline').conflicts(['port', 'model']),
    )
    .addHelpText(
      'after',
      `
Examples:
  mermaid-press edit docs --config mkdocs.yml
  mermaid-press edit --html editor.html`,
    )
    .action(async (paths: string[], flags: EditFlags) => (await import('../edit/run.ts')).runEdit(paths, flags))
}
