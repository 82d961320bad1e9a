import { type Command, InvalidArgumentError, Option } from 'commander'
import type { RenderFlags } from '../render/flags.ts'

const upTo = (most: number) => (text: string) => {
  if (Number(text) > 0 && Number(text) <= most) return Number(text)
  throw new InvalidArgumentError(`It must be a number above 0, and at most ${most}.`)
}

function cssName(text: string): string {
  if (/^[a-z_][\w-]*$/i.test(text)) return text
  throw new InvalidArgumentError('It must start with a letter, and hold only letters, digits, - and _.')
}

const pixels = upTo(100_000)
const collect = (value: string, before: string[] = []): string[] => [...before, value]

/** mmdc's flags for its browser, so that a command written for it still runs. */
const IGNORED = ['-p, --puppeteerConfigFile <file>', '-j, --jobs <count>', '-f, --pdfFit', '--no-font-embed']

export function addRender(program: Command): void {
  const command = program
    .command('render')
    .summary('draw diagrams as SVG, PNG, PDF or text')
    .description('Draws .mmd files, the diagrams in Markdown, or the standard input. It takes the flags of mmdc.')
    .argument('[inputs...]', 'files, folders or globs; - or nothing for the standard input')
    .option('-i, --input <input>', 'the same as an argument', collect)
    .option(
      '-o, --output <output>',
      'a .svg, .png, .pdf, .txt or .md file, a folder, or - (default: the input plus .svg)',
    )
    .addOption(
      new Option('-e, --outputFormat <format>', 'the default is that of the output').choices([
        'svg',
        'png',
        'pdf',
        'txt',
      ]),
    )
    .option('-a, --artefacts <dir>', 'where the images of a Markdown file go (default: beside the output)')
    .option('-t, --theme <theme>', 'a Mermaid theme, for one mode only, or a preset')
    .option('-b, --backgroundColor <color>', 'a CSS colour, or transparent')
    .option('-c, --configFile <file>', 'Mermaid’s configuration, as JSON')
    .option('-C, --cssFile <file>', 'CSS for the diagram')
    .option('-I, --svgId <id>', 'the id of the SVG element', cssName)
    .option('-s, --scale <scale>', 'pixels of a PNG for each pixel of the diagram, up to 8', upTo(8))
    .option('-w, --width <pixels>', 'shrink a wider diagram to this', pixels)
    .option('--fit', 'lay a wide diagram out more tightly, for --width or a column of 720 px, before shrinking it')
    .option('-H, --height <pixels>', 'shrink a taller diagram to this', pixels)
    .option('--size <pixels>', 'make the longer side this long', pixels)
    .option('--iconPacks <packages...>', 'installed Iconify packs, such as @iconify-json/logos')
    .option('--iconPacksNamesAndUrls <packs...>', 'Iconify packs in files, as prefix#file:///path/icons.json')
    .option('--config <file>', 'a YAML file of options, or a mkdocs.yml')
    .option('--watch', 'draw again when a file changes')
    .option('-q, --quiet', 'print only problems')
    .addHelpText(
      'after',
      `
Examples:
  mermaid-press render flow.mmd -o flow.svg
  mermaid-press render -i flow.mmd -o flow.png -t dark -b transparent -s 2
  mermaid-press render "diagrams/**/*.mmd" -o images -e pdf --watch
  mermaid-press render README.template.md -o README.md
  echo "flowchart LR; A --> B" | mermaid-press render -e txt -o -`,
    )
    .action(async (inputs: string[], flags: RenderFlags) =>
      (await import('../render/start.ts')).startRender([...(flags.input ?? []), ...inputs], flags),
    )
  for (const flags of IGNORED) command.addOption(new Option(flags).hideHelp())
}
