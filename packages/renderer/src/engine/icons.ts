import { readFileSync } from 'node:fs'
import path from 'node:path'
import type { IconPackData } from '@mermaid-press/config'
import { missingIconWarning } from '@mermaid-press/figure'

/** The styles of Font Awesome that each prefix in a label may mean, the likeliest first. */
const FONT_AWESOME: Record<string, string[]> = {
  fa: ['solid', 'regular', 'brands'],
  fas: ['solid'],
  far: ['regular'],
  fal: ['regular', 'solid'],
  fab: ['brands'],
}

const hasIcon = (pack: IconPackData, name: string): boolean =>
  Object.hasOwn(pack.icons, name) || Object.hasOwn((pack as { aliases?: object }).aliases ?? {}, name)

export class IconPacks {
  readonly #packs: (IconPackData | string)[]

  constructor(packs: (IconPackData | string)[]) {
    this.#packs = [...packs]
  }

  /** A pack can be megabytes, so one of Iconify's own, which is named after its prefix, is read only when wanted. */
  #withPrefix(prefix: string): IconPackData[] {
    return this.#packs.flatMap((given, index) => {
      const [scope, name] = typeof given === 'string' ? path.dirname(given).split(path.sep).slice(-2) : []
      if (scope === '@iconify-json' && name !== prefix) return []
      const pack: IconPackData = typeof given === 'string' ? JSON.parse(readFileSync(given, 'utf8')) : given
      this.#packs[index] = pack
      return pack.prefix === prefix ? [pack] : []
    })
  }

  packWith(prefix: string, name: string, warnings: Set<string>): IconPackData | undefined {
    const styles = Object.hasOwn(FONT_AWESOME, prefix) ? (FONT_AWESOME[prefix] ?? []) : []
    const kin = styles.flatMap((style) => [`fa7-${style}`, `fa6-${style}`])
    const packs = [prefix, ...kin, ...(styles.length > 0 ? ['fa'] : [])].flatMap((each) => this.#withPrefix(each))
    const found = packs.find((pack) => hasIcon(pack, name))
    if (found) return found

    const absent = styles.filter((style) => !packs.some((pack) => pack.prefix.endsWith(style)))
    if (absent.length > 0) {
      const names = absent.map((style) => `@iconify-json/fa7-${style}`).join(' or ')
      warnings.add(`The icon "${prefix}:fa-${name}" is in no installed pack. Install ${names}.`)
    } else
      warnings.add(packs.length > 0 ? `The icon pack "${prefix}" has no icon "${name}".` : missingIconWarning(prefix))
    return undefined
  }
}
