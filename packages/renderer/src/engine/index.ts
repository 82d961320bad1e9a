import { DiagramError } from '@mermaid-press/diagnostics'
import { describeDiagram, type Mode } from '@mermaid-press/figure'
import { digest } from '../digest.ts'
import { finish } from '../finish/index.ts'
import type { Picture } from '../finish/item.ts'
import { pastLimit } from '../past-limit.ts'
import type { Engine, EngineSettings } from './contract.ts'
import { drawMode } from './draw.ts'
import { hooks } from './hooks.ts'
import { IconPacks } from './icons.ts'
import { setClock, wasClockRead } from './isolation.ts'
import { planFor } from './plan.ts'
import { openStage } from './stage.ts'

/** Takes over this thread's globals, so it is for a worker alone. */
export function createEngine(settings: EngineSettings, shapeLimit: number): Engine {
  const opening = openStage(settings)
  const icons = new IconPacks(settings.iconPacks)
  hooks.admit = (shapes) => {
    if (shapes <= shapeLimit) return
    const { message, hint } = pastLimit(`The diagram has more than ${shapeLimit} shapes`, 'shapes')
    throw new DiagramError(message, { hint })
  }

  return {
    async check(source) {
      const stage = await opening
      planFor(stage, settings, source)
      await stage.api.parse(source)
    },

    async render({ source, alt, mode, now }, drawElsewhere) {
      const stage = await opening
      const plan = planFor(stage, settings, source)
      const warnings = new Set(plan.warnings)
      hooks.packWith = (prefix, name) => icons.packWith(prefix, name, warnings)
      setClock(now)

      const pictures: Partial<Record<Mode, Picture>> = {}
      let about: ReturnType<typeof describeDiagram> & { type: string } = { type: '', name: '', description: '' }
      for (const each of mode ? [mode] : (['light', 'dark'] as const)) {
        const { backdrop } = plan.modes[each]
        const { picture, type, db } = await drawMode(stage, source, plan.modes[each], warnings, drawElsewhere)
        pictures[each] = { ...picture, backdrop: backdrop ?? picture.backdrop }
        if (!about.type) about = { type, ...describeDiagram(type, db) }
      }

      const { type, description } = about
      const name = alt || about.name
      const { darkSelector, contrast } = settings
      const { svg, width, height } = finish(pictures, { name, description, darkSelector, contrast })
      // Made from the drawing, so two on a page share ids only if they are the same.
      const id = `m${digest(svg('')).slice(0, 8)}`
      const readsClock = wasClockRead() || (drawElsewhere !== undefined && type === 'gantt')
      return { svg: svg(id), id, width, height, type, name, description, warnings: [...warnings], readsClock }
    },
  }
}
