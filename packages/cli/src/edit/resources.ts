import { readdirSync } from 'node:fs'
import { toJson } from '@mermaid-press/client-loader'
import type { ResolvedOptions } from '@mermaid-press/config'
import type { PageSettings } from '@mermaid-press/editor'
import { shippedFile } from '@mermaid-press/files'
import { engineSettings } from '@mermaid-press/renderer'
import { readBytes } from '../documents/read.ts'
import { shipped } from './modules.ts'

const dataElement = (attribute: string, text: string): string =>
  `<script type="text/plain" ${attribute}>${text}</script>`

/** What a build's workers read from files, as elements for the page: the font tables, the site's font and its icons. */
export async function pageResources(options: ResolvedOptions): Promise<{ html: string; font: PageSettings['font'] }> {
  const { font, iconPacks } = engineSettings(options)
  const tables = readdirSync(shippedFile('tables')).map((file) =>
    dataElement(`data-table="${file.split('.')[0]}"`, toJson(JSON.parse(shipped(`tables/${file}`)))),
  )
  const packs = await Promise.all(
    iconPacks.map(async (pack) => (typeof pack === 'string' ? JSON.parse(String(await readBytes(pack))) : pack)),
  )
  // The single file may be passed on, so the fonts go by number and not by their paths on this machine.
  const fonts = await Promise.all((font?.files ?? []).map(readBytes))
  const html = [
    ...tables,
    ...fonts.map((bytes, index) => dataElement(`data-font="${index + 1}"`, bytes.toString('base64'))),
    dataElement('id="icon-packs"', toJson(packs)),
  ].join('\n')
  return { html, font: font && { family: font.family, files: fonts.map((_, index) => String(index + 1)) } }
}
