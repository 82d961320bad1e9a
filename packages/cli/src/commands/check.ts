import { type Command, Option } from 'commander'
import type { CheckFlags } from '../check/flags.ts'
import { modelOption, timeoutOption } from './model.ts'

export function addCheck(program: Command): void {
  program
    .command('check')
    .summary('find the wrong diagrams in files')
    .description('Finds every wrong diagram in Markdown, MDX and .mmd files. Folders and globs respect .gitignore.')
    .argument('<paths...>', 'files, folders or globs')
    .option('--fix', 'fix common syntax mistakes, and with --model any other')
    .addOption(modelOption())
    .addOption(timeoutOption())
    .addOption(new Option('--format <format>', 'how to print').choices(['text', 'json', 'github']).default('text'))
    .option('--config <file>', 'a YAML file of options, or a mkdocs.yml')
    .addHelpText(
      'after',
      `
Examples:
  mermaid-press check .
  mermaid-press check README.md "docs/**/*.md" --fix
  mermaid-press check docs --format github`,
    )
    .action(async (paths: string[], flags: CheckFlags) => (await import('../check/run.ts')).runCheck(paths, flags))
}
