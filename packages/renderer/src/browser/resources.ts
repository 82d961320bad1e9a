import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import type { EngineSettings } from '../settings.ts'

interface PageResources {
  iconPacks: Record<string, URL>
  customFontCSS: []
}

const made = new WeakMap<EngineSettings, PageResources>()

const dataUrl = (type: string, content: string | Uint8Array): URL =>
  new URL(`data:${type};base64,${Buffer.from(content).toString('base64')}`)

/** The site's icons, as mermaid-cli takes them. */
export function pageResources(settings: EngineSettings): PageResources {
  const resources = made.get(settings) ?? {
    iconPacks: Object.fromEntries(settings.iconPacks.map(iconPackEntry).reverse()),
    customFontCSS: [],
  }
  made.set(settings, resources)
  return resources
}

function iconPackEntry(pack: EngineSettings['iconPacks'][number]): [string, URL] {
  if (typeof pack === 'string') return [JSON.parse(readFileSync(pack, 'utf8')).prefix, pathToFileURL(pack)]
  return [pack.prefix, dataUrl('application/json', JSON.stringify(pack))]
}
