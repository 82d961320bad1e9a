import path from 'node:path'
import { ConfigError, type IconPackData } from '@mermaid-press/config/portable'
import type { PacksWithPrefix } from '@mermaid-press/drawing'
import { Typefaces } from '@mermaid-press/typefaces'
import type { EngineSettings } from '../settings.ts'

/** The site's fonts and icons, as the engines take them. */
export async function loadResources({
  font,
  iconPacks,
}: EngineSettings): Promise<{ typefaces: Typefaces; packsWith: PacksWithPrefix }> {
  const typefaces = await Typefaces.load(font).catch((cause: Error) => {
    throw new ConfigError(`mermaid-press: \`font.files\`: ${cause.message}`)
  })
  return { typefaces, packsWith: packReader([...iconPacks]) }
}

/** A pack can be megabytes, so one of Iconify's own, which is named after its prefix, is read only when wanted. */
const packReader =
  (packs: EngineSettings['iconPacks']): PacksWithPrefix =>
  (prefix) =>
    packs.flatMap((given, index) => {
      const [scope, name] = typeof given === 'string' ? path.dirname(given).split(path.sep).slice(-2) : []
      if (scope === '@iconify-json' && name !== prefix) return []
      const pack: IconPackData =
        typeof given === 'string' ? JSON.parse(process.getBuiltinModule('node:fs').readFileSync(given, 'utf8')) : given
      packs[index] = pack
      return pack.prefix === prefix ? [pack] : []
    })
