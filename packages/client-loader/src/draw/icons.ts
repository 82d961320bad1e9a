import type { IconPackData } from '@mermaid-press/config/portable'
import { importUrl, resolveUrl, type Settings } from '../runtime/settings.ts'
import type { LazyIconPack } from './renderer.ts'

const fetched = new Map<string, Promise<IconPackData>>()

function fetchPack(url: string): Promise<IconPackData> {
  const pack = fetched.get(url) ?? fetch(url).then((response) => response.json())
  fetched.set(url, pack)
  return pack
}

/** The packs among the assets, and those in the page, which a router may have changed. */
export function iconPacksOf({ icons = {}, base }: Settings): LazyIconPack[] {
  const files = Object.entries(icons).map(([prefix, url]) => ({
    prefix,
    load: async () => (await importUrl<{ default: IconPackData }>(resolveUrl(url, base))).default,
  }))
  const inline = [...document.querySelectorAll('script[data-mermaid-press=icons]')]
    .flatMap((script) => Object.entries<string | IconPackData>(JSON.parse(script.textContent)))
    .map(([prefix, pack]) => ({ prefix, load: async () => (typeof pack === 'string' ? fetchPack(pack) : pack) }))
  return [...files, ...inline]
}
