import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { type IconPackData, MERMAID_THEMES, type MermaidConfig } from '@mermaid-press/config'
import { isDarkTheme, type Mode } from '@mermaid-press/figure'
import { decodeText } from '@mermaid-press/files'
import { parseColor } from '@mermaid-press/graphics'
import type { Options, Press } from '@mermaid-press/host'
import { colord } from 'colord'
import { fileError, UsageError } from '../exit.ts'
import { optionsFor, pressFor } from '../options.ts'
import type { RenderFlags } from './flags.ts'

export interface Settings {
  flags: RenderFlags
  press: Press
  /** The one mode that the flags ask for. */
  mode: Mode | undefined
  /** In hexadecimal, or `none`. */
  background: string | undefined
}

/** Turns mmdc's flags into our options. */
export async function settingsOf(flags: RenderFlags): Promise<Settings> {
  // As in mmdc, the file's theme outranks the flag, and a CSS file the file's CSS.
  const { theme: named = flags.theme, ...mermaid }: MermaidConfig = flags.configFile ? readJson(flags.configFile) : {}
  if (flags.cssFile) mermaid.themeCSS = readSetting(flags.cssFile)
  const theme = named == null || named === 'null' ? undefined : String(named)
  const iconPacks = [...(flags.iconPacks ?? []), ...(flags.iconPacksNamesAndUrls ?? []).map(readIconPack)]
  const site = optionsFor(flags.config, {}, { fit: false })

  const background = flags.backgroundColor === undefined ? undefined : await colorOf(flags.backgroundColor)
  let mode: Mode | undefined
  if (theme && theme !== 'auto' && MERMAID_THEMES.includes(theme)) mode = isDarkTheme(theme) ? 'dark' : 'light'
  // One fixed colour cannot be behind both modes.
  else if (background && background !== 'none') mode = colord(background).isDark() ? 'dark' : 'light'
  const fit = site.fit || (flags.fit ? 'column' : false)
  const options: Options = { mermaid, ...(theme && { theme }), fit, iconPacks: [...site.iconPacks, ...iconPacks] }
  return { flags, mode, background, press: pressFor(flags.config, options) }
}

async function colorOf(text: string): Promise<string> {
  const color = parseColor(text) ?? (await import('@mermaid-press/graphics/css-color')).evaluateColor(text)
  if (!color) throw new UsageError(`-b: "${text}" is not a colour. Give one such as white, "#f0f0f0" or transparent.`)
  const [r, g, b, a] = color
  return a === 0 ? 'none' : colord({ r, g, b, a }).toHex()
}

function readSetting(file: string): string {
  let bytes: Buffer
  try {
    bytes = readFileSync(file)
  } catch (error) {
    throw fileError(error, file, 'read')
  }
  return decodeText(bytes, file).text
}

function readJson(file: string): Record<string, unknown> {
  const text = readSetting(file)
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch (error) {
    const cause = (error as Error).message.replace(/\s+/g, ' ')
    throw new UsageError(`${file}: This is not JSON: ${cause}. A YAML file of options goes with --config.`)
  }
  if (value?.constructor !== Object) throw new UsageError(`${file}: This must be a JSON object.`)
  return value as Record<string, unknown>
}

function readIconPack(given: string): IconPackData {
  const [, prefix, url] = /^([^#]+)#(file:.*)$/.exec(given) ?? []
  if (!prefix || !url) {
    throw new UsageError(
      `${given}: Nothing is fetched. Write prefix#file:///path/icons.json, or install the pack and use --iconPacks.`,
    )
  }
  let file: string
  try {
    file = fileURLToPath(url)
  } catch (error) {
    throw new UsageError(`${given}: This is not the URL of a file. ${(error as Error).message}.`)
  }
  const pack = readJson(file)
  if (!pack.icons) throw new UsageError(`${file}: This is not an Iconify pack, since it has no "icons".`)
  return { ...pack, prefix } as IconPackData
}
