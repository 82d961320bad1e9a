import type { IconPackData } from '@mermaid-press/config/portable'
import {
  type DiagramMessage,
  drawWithSteps,
  mayHoldPageColors,
  NeedsMermaid12Error,
  type OptionalSteps,
} from '@mermaid-press/drawing'
import {
  createMermaid13Engine,
  type Mermaid13Engine,
  type Mermaid13Settings,
  pageFonts,
} from '@mermaid-press/mermaid13'
import type { Mermaid } from 'mermaid'
import { toElement } from './element.ts'
import { isEnglishAt } from './language.ts'
import type { ClientRenderer, DrawRequest } from './renderer.ts'
import { shield } from './shield.ts'

const UNBOUND: DiagramMessage = {
  severity: 'warning',
  message: 'A plugin of Mermaid 13 would make this diagram interactive, but it is shown as a still picture.',
}

class LoadError extends Error {}

/** Draws the finished SVG that a build makes, for one mode. */
export function rendererWith13(given: Mermaid): ClientRenderer {
  // The finished SVG has none of the marks by which a plugin finds its elements, so the writer is told.
  let wantsBinding = false
  const renderSync = (source: string, options: object): unknown => {
    const result = given.renderSync(source, options)
    wantsBinding = result.bindFunctions !== undefined
    return result
  }
  const mermaid = { ...given, renderSync } as Mermaid
  const create = (settings: Mermaid13Settings): Promise<Mermaid13Engine> => createMermaid13Engine(mermaid, settings)

  return async (request, isAuto) => {
    const { source, alt, mode, fit, place, loadSteps } = request
    const pageColors = [source, request.mermaid].some(mayHoldPageColors) && (await loadSteps())?.pageColors
    let wasTooWide = false
    const steps: OptionalSteps = {
      async fitLayouts(...parts) {
        wasTooWide = true
        const layouts = await (await loadSteps())?.fitLayouts(...parts)
        // The notes are for the writer's column, and this is one reader's screen.
        return layouts && { ...layouts, notes: [] }
      },
      async improveContrast(picture, ...rest) {
        // On a light ground it changes no colour.
        if (mode === 'dark' || picture.backdrop || pageColors)
          await (await loadSteps())?.improveContrast(picture, ...rest)
      },
    }
    const settings = engineSettings(request)
    // Carets give other settings each time, and an engine costs next to nothing.
    const engine = await (pageColors ? pageColors.forEngine(settings, create) : create(settings))
    try {
      const job = { source, alt, mode, fit, isAuto, isEnglish: isEnglishAt(place), now: Date.now() }
      const drawing = await drawWithSteps(engine, job, request, steps)
      const { width, isEnglish } = drawing
      const { svg, name } = toElement(drawing, request)
      const messages = wantsBinding ? [...drawing.messages, UNBOUND] : drawing.messages
      return { kind: 'drawn', svg, name, isEnglish, width, wasTooWide, messages, mount: () => shield(svg) }
    } catch (error) {
      if (error instanceof NeedsMermaid12Error) return { kind: 'needsMermaid12', notes: error.notes }
      if (error instanceof LoadError) return { kind: 'unavailable', error: error.cause }
      return { kind: 'wrong', error, parse: engine.parse }
    }
  }
}

function engineSettings({ mermaid, backdrop, fontFamily, iconPacks, loadMath }: DrawRequest): Mermaid13Settings {
  const packsWith = (prefix: string): IconPackData[] | Promise<IconPackData[]> => {
    // A pack that does not load counts as missing, which gives a warning and keeps the diagram.
    const loading = iconPacks.filter((pack) => pack.prefix === prefix).map(({ load }) => load().catch(() => []))
    return loading.length > 0 ? Promise.all(loading).then((packs) => packs.flat()) : []
  }
  const failToLoad = (cause: unknown): Promise<never> => Promise.reject(new LoadError('', { cause }))
  return {
    mermaid,
    backdrop,
    fonts: pageFonts(fontFamily),
    packsWith,
    loadMath: loadMath && (() => loadMath().catch(failToLoad)),
    isInPage: true,
  }
}
