import {
  type DiagramMessage,
  type Engine,
  findIcon,
  mergeSettings,
  type PacksWithPrefix,
  setClock,
  type ThemedConfig,
  tooManyShapes,
  wasClockRead,
} from '@mermaid-press/drawing'
import type { Typefaces } from '@mermaid-press/typefaces'
import { version } from 'mermaid12/package.json'
import { describeDatabase } from './database.ts'
import { type DrawInBrowser, drawMode } from './draw.ts'
import { hooks } from './hooks.ts'
import { restoreLinks, typedAddresses } from './links.ts'
import { planFor } from './plan.ts'
import { openStage } from './stage.ts'

export interface Mermaid12Settings extends ThemedConfig {
  typefaces: Typefaces
  packsWith: PacksWithPrefix
  shapeLimit: number
}

/** A real browser, and the version of the Mermaid that it runs. */
export interface Browser {
  draw: DrawInBrowser
  mermaidVersion: string
}

/**
 * Draws on the headless page, or has `browser` draw and reads the result there.
 * It takes over this thread's globals, so it is for a worker alone.
 */
export async function createMermaid12Engine(settings: Mermaid12Settings, browser?: Browser): Promise<Engine> {
  const stage = await openStage(settings.typefaces)
  hooks.admit = (shapes) => {
    if (shapes > settings.shapeLimit) throw tooManyShapes(settings.shapeLimit)
  }
  return {
    async open(source, { now, isAuto, isEnglish }) {
      const plan = planFor(stage, settings, source, isAuto)
      const warnings = new Set(plan.warnings)
      hooks.packWith = (prefix, name) => {
        const found = findIcon(prefix, name, settings.packsWith)
        if (typeof found !== 'string') return found
        warnings.add(found)
      }
      setClock(now)

      let about = { type: '', name: '', description: '', isEnglish: true }
      return {
        type: () => about.type,
        givenSettings: plan.givenSettings,
        async draw(mode, variant) {
          const config = mergeSettings(plan.modes[mode].config, variant?.settings)
          const { picture, type, db } = await drawMode(
            stage,
            variant?.source ?? source,
            { ...plan.modes[mode], config },
            warnings,
            browser?.draw,
          )
          restoreLinks(picture.items, typedAddresses(source))
          if (!about.type) about = { type, ...describeDatabase(type, db, isEnglish) }
          return { ...picture, backdrop: plan.modes[mode].backdrop ?? picture.backdrop }
        },
        report: () => ({
          ...about,
          mermaidVersion: browser?.mermaidVersion ?? version,
          messages: Array.from(warnings, (message): DiagramMessage => ({ severity: 'warning', message })),
          readsClock: wasClockRead() || (browser !== undefined && about.type === 'gantt'),
        }),
      }
    },
  }
}
