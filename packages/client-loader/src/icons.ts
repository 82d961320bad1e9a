import { readFileSync } from 'node:fs'
import path from 'node:path'
import { findIconPack, type IconPackData, type ResolvedOptions, requireIconPack } from '@mermaid-press/config'
import { prefixesFor } from '@mermaid-press/drawing'
import { contentHash, ensureFile } from './assets.ts'
import { CDN } from './mermaids.ts'

interface IconSet extends IconPackData {
  aliases?: Record<string, { parent: string }>
}

interface Pack {
  data: IconSet
  hash: string
  /** Where the CDN has it, for an installed pack. */
  url?: string
}

const loaded = new WeakMap<ResolvedOptions['iconPacks'], Pack[]>()

function loadPacks({ iconPacks, root }: ResolvedOptions): Pack[] {
  const packs =
    loaded.get(iconPacks) ??
    iconPacks.map((pack) =>
      typeof pack === 'string' ? readInstalled(pack, root) : { data: pack, hash: contentHash(JSON.stringify(pack)) },
    )
  loaded.set(iconPacks, packs)
  return packs
}

/** Labels write these as `fa:fa-name` and name no pack, so whichever are installed are used. */
const FONT_AWESOME = prefixesFor('fa')

const usable = new WeakMap<ResolvedOptions, Pack[]>()

function usablePacks(resolved: ResolvedOptions): Pack[] {
  const known = usable.get(resolved)
  if (known) return known
  const named = loadPacks(resolved)
  const found = FONT_AWESOME.filter((prefix) => !named.some(({ data }) => data.prefix === prefix))
    .filter((prefix) => findIconPack(prefix, resolved.root))
    .map((prefix) => readInstalled(prefix, resolved.root))
  const packs = [...named, ...found]
  usable.set(resolved, packs)
  return packs
}

function readInstalled(given: string, root: string): Pack {
  const { name, file } = requireIconPack(given, root)
  const text = readFileSync(file, 'utf8')
  const { version } = JSON.parse(readFileSync(path.join(path.dirname(file), 'package.json'), 'utf8'))
  return { data: JSON.parse(text), hash: contentHash(text), url: `${CDN}/${name}@${version}/icons.json` }
}

/** Puts each pack in `dir`, to be fetched by the first diagram that uses it. Gives the files' names by prefix. */
export function emitIconPacks(resolved: ResolvedOptions, dir: string): Record<string, string> {
  const entries = usablePacks(resolved).map(({ data, hash }) => {
    // A module needs nothing of a content security policy that the loader does not.
    const name = `icons-${hash}.js`
    ensureFile(path.join(dir, name), () => `export default JSON.parse(${JSON.stringify(JSON.stringify(data))})`)
    return [data.prefix, name]
  })
  return Object.fromEntries(entries)
}

/** For a page without assets: the icons that its `sources` name, or, where those are unknown, each pack or its URL. */
export function inlineIconPacks(resolved: ResolvedOptions, sources?: string[]): Record<string, IconSet | string> {
  const text = sources?.join('\n')
  const entries = usablePacks(resolved).flatMap(({ data, url }) => {
    if (text === undefined) return [[data.prefix, url ?? data]]
    const used = subset(data, text)
    return text.includes(`${data.prefix}:`) || Object.keys(used.icons).length > 0 ? [[data.prefix, used]] : []
  })
  return Object.fromEntries(entries)
}

function subset(pack: IconSet, text: string): IconSet {
  // Iconify writes `pack:name` or `pack-name`, and Font Awesome `fa-name`.
  const starts = [`${pack.prefix}:`, `${pack.prefix}-`, ...(FONT_AWESOME.includes(pack.prefix) ? ['fa-'] : [])]
  const named = [...text.matchAll(/(?<=[:-])(?=([\w-]{1,100}))/g)]
    .filter(({ index }) => starts.some((start) => text.endsWith(start, index)))
    .map(([, name = '']) => name)
  const names = new Set(named.flatMap((name) => [name, name.replace(/^fa-/, '')]))
  for (const name of names) names.add(pack.aliases?.[name]?.parent ?? name)
  const pick = <Value>(all: Record<string, Value> = {}): Record<string, Value> =>
    Object.fromEntries(Object.entries(all).filter(([name]) => names.has(name)))
  return { ...pack, icons: pick(pack.icons), aliases: pick(pack.aliases) }
}
