import { getIconData } from '@iconify/utils/lib/icon-set/get-icon'
import type { IconPackData } from '@mermaid-press/config/portable'
import { findIcon } from '@mermaid-press/drawing'
import type { Mermaid } from 'mermaid12'
import { iconsOf } from '../database.ts'

const IN_LABEL = /(fa[bklrs]?):fa-([\w-]+)/g

/** Gives Mermaid the icons of one diagram, and returns a warning for each that is missing. */
export function registerIcons(mermaid: Mermaid, packs: IconPackData[], source: string, db: object): string[] {
  const wanted = [
    ...iconsOf(db).map((icon) => icon.split(':')),
    ...Array.from(source.matchAll(IN_LABEL), (match) => match.slice(1)),
  ]
  const packsWith = (prefix: string): IconPackData[] => packs.filter((pack) => pack.prefix === prefix)
  const warnings = new Set<string>()
  // Mermaid looks in one pack for each prefix, but a prefix such as `fa` stands for several.
  const gathered = new Map<string, IconPackData>()
  for (const [prefix = '', name = ''] of wanted) {
    if (prefix === 'mermaid-architecture') continue
    const found = findIcon(prefix, name, packsWith)
    if (typeof found === 'string') warnings.add(found)
    const icon = typeof found !== 'string' && getIconData(found, name)
    if (icon) gathered.set(prefix, { prefix, icons: { ...gathered.get(prefix)?.icons, [name]: icon } })
  }
  const whole = packs.filter(({ prefix }) => !gathered.has(prefix))
  mermaid.registerIconPacks([...whole, ...gathered.values()].map((icons) => ({ name: icons.prefix, icons })))
  return [...warnings]
}
