import type { Command } from 'commander'
import type { ConvertFlags } from '../convert/flags.ts'
import { modelOption, timeoutOption } from './model.ts'

export function addConvert(program: Command): void {
  program
    .command('convert')
    .summary("have a language model turn a post's pictures of diagrams into Mermaid")
    .description(
      'Sends the local images of Markdown and MDX files to a model, and shows the diagrams among them as a diff.',
    )
    .argument('<paths...>', 'files, folders or globs')
    .addOption(modelOption().makeOptionMandatory())
    .option('--write', 'change the files, keeping a hidden backup beside each')
    .option('--cache <folder>', "where the model's answers are kept", '.mermaid-press-cache')
    .addOption(timeoutOption())
    .option('--config <file>', 'a YAML file of options, or a mkdocs.yml')
    .addHelpText(
      'after',
      `
Examples:
  mermaid-press convert posts --model google:<id>
  mermaid-press convert posts --model google:<id> --write`,
    )
    .action(async (paths: string[], flags: ConvertFlags) =>
      (await import('../convert/run.ts')).runConvert(paths, flags),
    )
}
