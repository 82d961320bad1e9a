import type { IconPackData, MermaidConfig } from '@mermaid-press/config/portable'
import type { RenderResult } from 'mermaid'
import type { Context } from './engine.ts'
import { Inserts } from './inserts.ts'
import type { Typeset } from './math.ts'
import type { Pass } from './pass.ts'

export interface Rendered extends RenderResult {
  pass: Pass
}

/** What a diagram has turned out to need. Its later drawings find it here. */
export interface Loaded {
  packs: Map<string, IconPackData[]>
  typeset?: Typeset | undefined
}

/**
 * Has Mermaid draw once. It draws synchronously, so where it meets an icon pack or math that is yet to load, the
 * drawing is done again after the wait.
 */
export async function render(
  context: Context,
  { source, type, now }: { source: string; type: string; now: number },
  config: MermaidConfig,
  loaded: Loaded,
): Promise<Rendered> {
  const { mermaid, settings } = context
  const options = { id: 'diagram', config, now }
  const waiting = new Map<string, Promise<unknown>>()
  const packsWith = (prefix: string): IconPackData[] => {
    const packs = loaded.packs.get(prefix) ?? (waiting.has(prefix) ? [] : settings.packsWith(prefix))
    if (Array.isArray(packs)) return packs
    waiting.set(
      prefix,
      packs.then((all) => loaded.packs.set(prefix, all)),
    )
    return []
  }
  const pass: Pass = {
    type,
    packsWith,
    typeset: loaded.typeset,
    inserts: new Inserts(),
    missingIcons: new Map(),
    hasMath: false,
  }
  const draw = (): RenderResult => context.during(pass, () => mermaid.renderSync(source, options))

  const result = await context.guarded(source, async () => {
    try {
      return draw()
    } catch (error) {
      if (Object(error).code !== 'NOT_LOADED') throw error
      await mermaid.prepare(source, options)
      return draw()
    }
  })
  const needsMath = pass.hasMath && !loaded.typeset && settings.loadMath !== undefined
  if (!needsMath && waiting.size === 0) return { ...result, pass }
  const [typeset] = await Promise.all([needsMath ? settings.loadMath?.() : loaded.typeset, ...waiting.values()])
  loaded.typeset = typeset
  return render(context, { source, type, now }, config, loaded)
}
