import type { IconPackData } from '@mermaid-press/config/portable'
import { type DiagramMessage, drawDiagram, NeedsMermaid12Error } from '@mermaid-press/drawing'
import { createMermaid13Engine, type Mermaid13Settings, pageFonts } from '@mermaid-press/mermaid13'
import type { Mermaid } from 'mermaid'
import type { Drawer, DrawRequest } from './drawer.ts'
import { toElement } from './element.ts'
import { shield } from './shield.ts'

const UNBOUND: DiagramMessage = {
  severity: 'warning',
  message: 'A plugin of Mermaid 13 would make this diagram interactive, but it is shown as a still picture.',
}

class LoadError extends Error {}

/** Draws the finished SVG that a build makes, for one mode. */
export function drawerWith13(given: Mermaid): Drawer {
  // The finished SVG has none of the marks by which a plugin finds its elements, so the writer is told.
  let wantsBinding = false
  const renderSync = (source: string, options: object): unknown => {
    const result = given.renderSync(source, options)
    wantsBinding = result.bindFunctions !== undefined
    return result
  }
  const mermaid = { ...given, renderSync } as Mermaid

  return async (request, isAuto) => {
    const { source, alt, mode } = request
    // Carets give other settings each time, and an engine costs next to nothing.
    const engine = await createMermaid13Engine(mermaid, engineSettings(request))
    try {
      const drawing = await drawDiagram(engine, { source, alt, mode, isAuto, now: Date.now() }, request)
      const { svg, name } = toElement(drawing, request)
      const messages = wantsBinding ? [...drawing.messages, UNBOUND] : drawing.messages
      return { kind: 'drawn', svg, name, messages, mount: () => shield(svg) }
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
