import { dumps, type ResolvedOptions, VIEWER_LABELS } from '@mermaid-press/config'
import { emit } from './assets.ts'
import { emitIconPacks } from './icons.ts'
import { mermaidUrls, stepsFile } from './mermaids.ts'
import { DEFAULT_FONT } from './names.ts'
import type { DrawSettings, EnlargeLabels, LoaderSettings } from './runtime/settings.ts'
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
  const { assets, fit, columnWidth, viewerLabels } = resolved
  const settings: Omit<DrawSettings, 'config'> = {
    stepsUrl: assets && stepsFile(),
    fit,
    columnWidth,
    enlargeLabels: enlargeLabels(viewerLabels),
  }
  return `const mermaidPressConfig={...${toJson(settings)},config:${configCode(resolved)}};${browserBundle('draw')}`
}

function enlargeLabels({ labels: { actualSize }, translations }: ResolvedOptions['viewerLabels']): EnlargeLabels {
  const translated = Object.entries(translations).filter(([, words]) => words.actualSize)
  return {
    english: actualSize,
    other: actualSize === VIEWER_LABELS.actualSize ? '1:1' : actualSize,
    translations: Object.fromEntries(translated.map(([lang, words]) => [lang, String(words.actualSize)])),
  }
}

export function configCode({ mermaid }: ResolvedOptions): string {
  // Each part is a function, so that its carets run at each use and only in their own mode.
  const parts = Object.entries(mermaid).map(([part, values]) => `${part}:()=>(${dumps(values)})`)
  return `{${parts}}`
}
