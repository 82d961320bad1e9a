import type { Mermaid } from 'mermaid12'
import { resolveUrl, type Settings } from '../runtime/settings.ts'

/** Registers the packs among the assets and those in the page, which a router may have changed. Gives their names. */
export function registerIcons(mermaid: Mermaid, { icons = {}, base }: Settings): string[] {
  const files = Object.entries(icons).map(([name, url]) => ({
    name,
    loader: async () => (await import(/* @vite-ignore */ /* webpackIgnore: true */ resolveUrl(url, base))).default,
  }))
  const inline = [...document.querySelectorAll('script[data-mermaid-press=icons]')]
    .flatMap((script) => Object.entries<string | { prefix: string; icons: never }>(JSON.parse(script.textContent)))
    .map(([name, pack]) =>
      typeof pack === 'string' ? { name, loader: async () => (await fetch(pack)).json() } : { name, icons: pack },
    )
  const packs = [...files, ...inline]
  mermaid.registerIconPacks?.(packs)
  return ['mermaid-architecture', ...packs.map(({ name }) => name)]
}
