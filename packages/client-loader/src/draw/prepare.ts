import { BACKDROPS, type DiagramDescription, missingIconWarning, ownTheme, settingOf } from '@mermaid-press/figure'
import { configFor12, describeDatabase, iconsOf, missingLayoutWarning } from '@mermaid-press/mermaid12/portable'
import type { Mermaid, MermaidConfig } from 'mermaid12'
import type { Job, Settings } from '../runtime/settings.ts'
import { registerIcons } from './icons.ts'

type Callback = (id: string) => void
type SiteConfig = MermaidConfig & { callback?: Callback; mermaid?: { callback?: Callback } }

export interface Prepared {
  callback: Callback | undefined
  backdrop: string | undefined
  description: DiagramDescription
  warnings: string[]
}

/** Configures Mermaid for one diagram, and learns what its parser can tell. Throws if the diagram is wrong. */
export async function prepare(mermaid: Mermaid, settings: Settings, job: Job): Promise<Prepared> {
  const { source, mode, fontsLoaded } = job
  const api = mermaid.mermaidAPI
  const configure = (config: MermaidConfig): void => {
    // Mermaid remembers sizes of text by the font's name. A space makes it measure anew once the font has come.
    const fontFamily = (config.fontFamily ?? settings.fontFamily) + ' '.repeat(fontsLoaded)
    mermaid.initialize({ ...config, fontFamily, startOnLoad: false, suppressErrorRendering: true })
    api.reset()
  }
  const shared = settings.config.shared()
  const site: SiteConfig = configFor12({ ...shared }, { ...settings.config[mode]() }, false)
  configure(site)

  const { theme: siteTheme, maxTextSize = Number.POSITIVE_INFINITY } = api.getConfig()
  const parsed = await mermaid.parse(source)
  // Mermaid would draw a placeholder.
  if (source.replace(/^\s*%%.*/gm, '').length > maxTextSize) {
    throw new Error(`It is longer than maxTextSize, which is ${maxTextSize} characters.`)
  }
  // Before version 11, the diagram's own settings show only in their effect.
  const applied = api.getConfig()
  const own: MermaidConfig = parsed?.config ?? (applied.theme === siteTheme ? {} : applied)
  const suits = ownTheme(own, parsed?.config ? undefined : own.theme)
  let backdrop = settings.backdrop[mode]
  if (suits) {
    configure(shared)
    backdrop = suits === mode ? undefined : BACKDROPS[suits]
  }

  const { type = '', db = {} } = (await api.getDiagramFromText?.(source)) ?? {}
  const packs = registerIcons(mermaid, settings)
  const missing = new Set(iconsOf(db).map((icon) => icon.split(':')[0] ?? ''))
  const warnings = [...missing].filter((pack) => !packs.includes(pack)).map(missingIconWarning)
  const layout = settingOf(own, 'layout') ?? site.layout
  const layoutWarning = layout && missingLayoutWarning(layout, api.defaultConfig.layout === 'elk' ? 12 : 11)
  if (layoutWarning) warnings.push(layoutWarning)

  return {
    callback: site.mermaid?.callback ?? site.callback,
    backdrop,
    description: describeDatabase(type, db),
    warnings,
  }
}
