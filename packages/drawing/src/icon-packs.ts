import type { IconPackData } from '@mermaid-press/config/portable'
import { missingIconWarning } from '@mermaid-press/figure'

/** The site's icon packs that have this prefix. */
export type PacksWithPrefix = (prefix: string) => IconPackData[]

/** The styles of Font Awesome that each prefix in a label may mean, the likeliest first. */
const FONT_AWESOME: Record<string, string[]> = {
  fa: ['solid', 'regular', 'brands'],
  fas: ['solid'],
  far: ['regular'],
  fal: ['regular', 'solid'],
  fab: ['brands'],
}

const stylesOf = (prefix: string): string[] => (Object.hasOwn(FONT_AWESOME, prefix) && FONT_AWESOME[prefix]) || []

/** The prefixes of the packs in which an icon that is written with this one may be found. */
export function prefixesFor(prefix: string): string[] {
  const versions = stylesOf(prefix).flatMap((style) => [`fa7-${style}`, `fa6-${style}`])
  return [...new Set([prefix, ...versions, ...(versions.length > 0 ? ['fa'] : [])])]
}

const hasIcon = (pack: IconPackData, name: string): boolean =>
  Object.hasOwn(pack.icons, name) || Object.hasOwn((pack as { aliases?: object }).aliases ?? {}, name)

/** The pack that holds an icon, or else a warning that says what to install. */
export function findIcon(prefix: string, name: string, packsWith: PacksWithPrefix): IconPackData | string {
  const packs = prefixesFor(prefix).flatMap(packsWith)
  const found = packs.find((pack) => hasIcon(pack, name))
  if (found) return found

  const absent = stylesOf(prefix).filter((style) => !packs.some((pack) => pack.prefix.endsWith(style)))
  if (absent.length > 0) {
    const names = absent.map((style) => `@iconify-json/fa7-${style}`).join(' or ')
    return `The icon "${prefix}:fa-${name}" is in no installed pack. Install ${names}.`
  }
  return packs.length > 0 ? `The icon pack "${prefix}" has no icon "${name}".` : missingIconWarning(prefix)
}
