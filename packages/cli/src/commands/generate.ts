import type { Command } from 'commander'
import type { GenerateFlags } from '../generate/flags.ts'
import { modelOption, timeoutOption } from './model.ts'

export function addGenerate(program: Command): void {
  program
    .command('generate')
    .summary('have a language model write a diagram')
    .description('Has a language model write a diagram, and prints its source once it is known to draw.')
    .argument('<prompt...>', 'what the diagram should show')
    .addOption(modelOption().makeOptionMandatory())
    .option('--current <file>', 'a file with one diagram, which the prompt is to change')
    .option('-o, --output <file>', 'a new .mmd file to write, or the --current one')
    .addOption(timeoutOption())
    .option('--config <file>', 'a YAML file of options, or a mkdocs.yml')
    .addHelpText(
      'after',
      `
Examples:
  mermaid-press generate "How a password is reset" --model anthropic:<id> -o reset.mmd
  mermaid-press generate "Add a rate limit" --model anthropic:<id> --current reset.mmd -o reset.mmd`,
    )
    .action(async (words: string[], flags: GenerateFlags) =>
      (await import('../generate/run.ts')).runGenerate(words.join(' '), flags),
    )
}
