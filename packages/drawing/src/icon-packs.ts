import type { IconPackData } from '@mermaid-press/config/portable'
import { fontAwesomeStyles, missingIconWarning } from '@mermaid-press/figure'

/** The site's icon packs that have this prefix. */
export type PacksWithPrefix = (prefix: string) => IconPackData[]

/** The prefixes of the packs in which an icon that is written with this one may be found. */
export function prefixesFor(prefix: string): string[] {
  const versions = fontAwesomeStyles(prefix).flatMap((style) => [`fa7-${style}`, `fa6-${style}`])
  return [...new Set([prefix, ...versions, ...(versions.length > 0 ? ['fa'] : [])])]
}

const hasIcon = (pack: IconPackData, name: string): boolean =>
  Object.hasOwn(pack.icons, name) || Object.hasOwn((pack as { aliases?: object }).aliases ?? {}, name)

/** The pack that holds an icon, or else a warning that says what to install. */
export function findIcon(prefix: string, name: string, packsWith: PacksWithPrefix): IconPackData | string {
  const packs = prefixesFor(prefix).flatMap(packsWith)
  const found = packs.find((pack) => hasIcon(pack, name))
  if (found) return found

  const styles = fontAwesomeStyles(prefix)
  const absent = styles
    .filter((style) => !packs.some((pack) => pack.prefix.endsWith(style)))
    // Each regular icon is in the solid pack too.
    .filter((style) => style !== 'regular' || styles[0] === style)
  if (absent.length > 0) {
    const names = absent.map((style) => `@iconify-json/fa7-${style}`).join(', or ')
    const use = prefix === 'fa' && absent.includes('brands') ? ' for a logo' : ''
    return `The icon "${prefix}:fa-${name}" is in no installed pack. Install ${names}${use}.`
  }
  return packs.length > 0 ? `The icon pack "${prefix}" has no icon "${name}".` : missingIconWarning(prefix)
}
