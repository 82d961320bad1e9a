import { spawn } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { setupFor } from '@mermaid-press/assist'
import { DIAGRAM, findFiles, MARKDOWN } from '../documents/find.ts'
import { shown, UsageError } from '../exit.ts'
import { findConfig, optionsFor } from '../options.ts'
import { writeOutput } from '../output.ts'
import { say, writeLine } from '../terminal.ts'
import { assistRoute } from './assist.ts'
import { drawRoute } from './draw.ts'
import { createFileSet } from './files.ts'
import type { EditFlags } from './flags.ts'
import { editorPage } from './page.ts'
import { pdfRoute } from './pdf.ts'
import { serve } from './server.ts'

export async function runEdit(paths: string[], flags: EditFlags): Promise<void> {
  const config = flags.config ?? findConfig(paths[0] ?? '.')
  const options = optionsFor(config)
  if (flags.html !== undefined) {
    if (paths.length > 0) throw new UsageError('The file that --html writes opens no other files. Leave out the paths.')
    if (!/\.html?$/i.test(flags.html)) throw new UsageError(`${flags.html}: The name must end in .html.`)
    await writeOutput(flags.html, (await editorPage(options)).html)
    return say(`Wrote ${shown(flags.html)}.`)
  }

  const { files, errors } = await findFiles(paths.length > 0 ? paths : ['.'])
  // With no path, a folder without diagrams still has the gallery.
  if (errors[0] && paths.length > 0) throw errors[0]
  const other = files.find((file) => !MARKDOWN.test(file) && !DIAGRAM.test(file))
  if (other) throw new UsageError(`${shown(other)}: This is not a .md, .mdx, .markdown, .mmd or .mermaid file.`)

  const assist = flags.model ? assistRoute(await setupFor(flags, options)) : undefined
  const token = randomBytes(24).toString('base64url')
  const { list, save } = createFileSet(files, options.root)
  const page = await editorPage(options, { token, folder: process.cwd(), model: flags.model })
  const routes = {
    files: list,
    save,
    draw: drawRoute(config, options),
    pdf: pdfRoute(options),
    ...(assist && { assist }),
  }
  const url = await serve({ token, page, routes }, flags.port)
  writeLine(url, process.stdout)
  say('The editor is at that address. Ctrl+C stops it.')
  if (flags.open) openInBrowser(url)
}

function openInBrowser(url: string): void {
  const openers: Partial<Record<NodeJS.Platform, string[]>> = {
    darwin: ['open'],
    win32: ['rundll32', 'url.dll,FileProtocolHandler'],
  }
  const [command = 'xdg-open', ...words] = openers[process.platform] ?? []
  spawn(command, [...words, url], { stdio: 'ignore', detached: true })
    .on('error', () => say('No browser could be opened. Open the address yourself.'))
    .unref()
}
