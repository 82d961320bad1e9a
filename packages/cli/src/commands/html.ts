import { type Command, Option } from 'commander'
import type { HtmlFlags } from '../html/flags.ts'

export function addHtml(program: Command): void {
  program
    .command('html')
    .summary('draw the diagrams in a built site, in place')
    .description('Draws the diagrams in the HTML of a built site, in place.')
    .argument('<dir>', 'the folder that the generator wrote')
    .option('--config <file>', 'a YAML file of options, or a mkdocs.yml (default: a mkdocs.yml above <dir>, or here)')
    .option('--source <dir>', 'the Markdown of the site, for line numbers and fence meta (default: MkDocs’s docs_dir)')
    .addOption(
      new Option('--on-error <action>', 'warn shows a mistake in its page and goes on').choices(['fail', 'warn']),
    )
    .option('--clean-search', 'in MkDocs’s search index, put each diagram’s labels in the place of its source')
    .option('-q, --quiet', 'print only problems')
    .addHelpText(
      'after',
      `
Examples:
  mkdocs build && mermaid-press html site --clean-search
  hugo && mermaid-press html public --source content
  jekyll build && mermaid-press html _site --config diagrams.yml`,
    )
    .action(async (dir: string, flags: HtmlFlags) => (await import('../html/run.ts')).runHtml(dir, flags))
}
