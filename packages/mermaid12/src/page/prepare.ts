import { type GivenSettings, mergeSettings, type Variant } from '@mermaid-press/drawing'
import { BACKDROPS, type DiagramDescription, missingIconWarning, ownTheme, settingOf } from '@mermaid-press/figure'
import type { Mermaid, MermaidConfig } from 'mermaid12'
import { configFor12, ownThemeConfigFor12 } from '../config.ts'
import { describeDatabase, iconsOf } from '../database.ts'
import { missingLayoutWarning } from '../missing-layout.ts'
import type { PageJob } from './job.ts'

export interface Prepared {
  backdrop: string | undefined
  description: DiagramDescription
  warnings: string[]
  /** Empty for a Mermaid that is too old to tell. */
  type: string
  db: object
  givenSettings: GivenSettings
  /** Configures Mermaid for another layout, or again for its own. */
  configureFor(variant: Variant | undefined): void
}

/** Configures Mermaid for one diagram, and learns what its parser can tell. Throws if the diagram is wrong. */
export async function prepare(mermaid: Mermaid, job: PageJob): Promise<Prepared> {
  const { source, mode, fontsLoaded } = job
  const api = mermaid.mermaidAPI
  const configure = (config: MermaidConfig): void => {
    // Mermaid remembers sizes of text by the font's name. A space makes it measure anew once the font has come.
    const fontFamily = (config.fontFamily ?? job.fontFamily) + ' '.repeat(fontsLoaded)
    mermaid.initialize({ ...config, fontFamily, startOnLoad: false, suppressErrorRendering: true })
    api.reset()
  }
  const { shared } = job.mermaid
  const site: MermaidConfig = configFor12(shared, job.mermaid[mode], job.matches13)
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
  let backdrop = job.backdrop[mode]
  const config: MermaidConfig = suits ? ownThemeConfigFor12(shared, own) : site
  if (suits) {
    configure(config)
    backdrop = suits === mode ? undefined : BACKDROPS[suits]
  }

  const { type = '', db = {} } = (await api.getDiagramFromText?.(source)) ?? {}
  mermaid.registerIconPacks?.(job.iconPacks.map(({ prefix, load }) => ({ name: prefix, loader: load as () => never })))
  const packs = ['mermaid-architecture', ...job.iconPacks.map(({ prefix }) => prefix)]
  const missing = new Set(iconsOf(db).map((icon) => icon.split(':')[0] ?? ''))
  const warnings = [...missing].filter((pack) => !packs.includes(pack)).map(missingIconWarning)
  const layout = settingOf(own, 'layout') ?? site.layout
  const layoutWarning = layout && missingLayoutWarning(layout, api.defaultConfig.layout === 'elk' ? 12 : 11)
  if (layoutWarning) warnings.push(layoutWarning)

  return {
    backdrop,
    description: describeDatabase(type, db, job.isEnglish),
    warnings,
    type,
    db,
    givenSettings: [{ ...own }, shared, ...(suits ? [] : [job.mermaid[mode]])],
    configureFor: (variant) => configure(mergeSettings({ ...config }, variant?.settings)),
  }
}
