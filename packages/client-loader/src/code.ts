import { dumps, type ResolvedOptions } from '@mermaid-press/config'
import { emit } from './assets.ts'
import { emitIconPacks } from './icons.ts'
import { mermaidUrls } from './mermaids.ts'
import { DEFAULT_FONT } from './names.ts'
import type { LoaderSettings } from './runtime/settings.ts'
import { browserBundle } from './shipped.ts'

/** JSON that is safe inside a script element. Unlike `dumps`, it leaves a leading caret as text. */
export const toJson = (value: unknown): string => JSON.stringify(value).replaceAll('<', '\\u003c')

/** The loader with its settings, as the text of an ES module. With `assets`, it emits `drawCode` and the icon packs. */
export function loaderCode(resolved: ResolvedOptions): string {
  const { assets, darkSelector, backdrop, contrast } = resolved
  const settings: Omit<LoaderSettings, 'base'> = {
    version: resolved.mermaidVersion,
    ...mermaidUrls(resolved),
    drawUrl: assets && emit(assets.dir, 'draw', 'js', drawCode(resolved)),
    icons: assets && emitIconPacks(resolved, assets.dir),
    fontFamily: resolved.font?.family ?? DEFAULT_FONT,
    darkSelector,
    backdrop,
    contrast,
  }
  return `const mermaidPressSettings={...${toJson(settings)},base:import.meta.url};${browserBundle('loader')}`
}

/** The module that fills figures, with Mermaid's configuration. */
export function drawCode(resolved: ResolvedOptions): string {
  return `const mermaidPressConfig=${configCode(resolved)};${browserBundle('draw')}`
}

export function configCode({ mermaid }: ResolvedOptions): string {
  // Each part is a function, so that its carets run at each use and only in their own mode.
  const parts = Object.entries(mermaid).map(([part, values]) => `${part}:()=>(${dumps(values)})`)
  return `{${parts}}`
}
