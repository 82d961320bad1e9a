import type { IconPackData } from '@mermaid-press/config/portable'
import { type DiagramMessage, type Engine, mergeSettings, type ThemedConfig, tooLong } from '@mermaid-press/drawing'
import type { Typefaces } from '@mermaid-press/typefaces'
import type { Mermaid } from 'mermaid12'
import { version } from 'mermaid12/package.json'
import { describeDatabase } from '../database.ts'
import { restoreLinks, typedAddresses } from '../links.ts'
import { planModes } from '../plan.ts'
import { drawOutOfSight, readDrawing } from './draw.ts'
import { registerIcons } from './icons.ts'

export interface PageEngineSettings extends ThemedConfig {
  typefaces: Typefaces
  iconPacks: IconPackData[]
}

/** Draws with the real Mermaid 12 in a live page, and reads its SVG with the headless DOM. It changes no globals. */
export function createPageEngine(mermaid: Mermaid, settings: PageEngineSettings): Engine {
  const { typefaces, iconPacks } = settings
  const api = mermaid.mermaidAPI
  mermaid.startOnLoad = false
  return {
    async open(source, { isAuto, isEnglish }) {
      mermaid.initialize({ ...settings.mermaid.shared, startOnLoad: false })
      const { maxTextSize = Number.POSITIVE_INFINITY } = api.getSiteConfig()
      const { length } = source.replace(/^\s*%%.*/gm, '')
      // Mermaid would draw a placeholder.
      if (length > maxTextSize) throw tooLong(length, maxTextSize)

      const { config: own } = await mermaid.parse(source)
      const plan = planModes(settings, { ...own }, typefaces.defaultFamilies, isAuto)
      const { type, db } = await api.getDiagramFromText(source)
      const description = describeDatabase(type, db, isEnglish)
      const warnings = [...plan.warnings, ...registerIcons(mermaid, iconPacks, source, db)]
      return {
        type: () => type,
        givenSettings: plan.givenSettings,
        async draw(mode, variant) {
          const { config, isDark, backdrop } = plan.modes[mode]
          const picture = readDrawing(
            await drawOutOfSight(mermaid, variant?.source ?? source, mergeSettings(config, variant?.settings)),
            { type, db },
            source,
            typefaces,
            isDark,
          )
          restoreLinks(picture.items, typedAddresses(source))
          return { ...picture, backdrop: backdrop ?? picture.backdrop }
        },
        report: () => ({
          ...description,
          type,
          mermaidVersion: version,
          messages: warnings.map((message): DiagramMessage => ({ severity: 'warning', message })),
          readsClock: type === 'gantt',
        }),
      }
    },
  }
}
