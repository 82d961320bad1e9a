import type { IconPackData, MermaidConfig } from '@mermaid-press/config/portable'
import type { Engine, ThemedConfig } from '@mermaid-press/drawing'
import type { Mermaid } from 'mermaid'
import { openDiagram } from './diagram.ts'
import { withNumberedEntities } from './entities.ts'
import type { Fonts } from './fonts.ts'
import { iconsExtension } from './icons.ts'
import { checkLength, type Limits, limitsOf, mermaidLimits, withOurLimit } from './limits.ts'
import { mathExtension, type Typeset } from './math.ts'
import { parseDiagram } from './parse.ts'
import type { Pass } from './pass.ts'
import { type Text, textOf } from './text.ts'

export interface Mermaid13Settings extends ThemedConfig {
  fonts: Fonts
  /** The site's icon packs that have this prefix. */
  packsWith(prefix: string): IconPackData[] | Promise<IconPackData[]>
  /** Without it, math is something that only Mermaid 12 draws. */
  loadMath?: (() => Promise<Typeset>) | undefined
  /** `limits.shapes`, which holds only where diagrams are built. */
  shapeLimit?: number | undefined
  /** Set where Mermaid 12 would draw in a live page, with its callbacks and the page's own Font Awesome. */
  isInPage?: boolean | undefined
}

export interface Mermaid13Engine extends Engine {
  /** Rejects with Mermaid's own error if the diagram is wrong, and with a `DiagramError` if it is past a limit. */
  parse(source: string): Promise<unknown>
  /** Draws with Unicode characters. Rejects as `open` does. */
  text(source: string, now: number): Promise<Text>
}

/** What the parts of the engine work with. */
export interface Context {
  mermaid: Mermaid
  settings: Mermaid13Settings
  limits: Limits
  /** Runs a call of Mermaid's, and says a limit that it meets in our terms. */
  guarded<Result>(source: string, call: () => Promise<Result>): Promise<Result>
  /** Has Mermaid draw, with our extensions working for `pass`. */
  during<Result>(pass: Pass, render: () => Result): Result
}

const passes = new WeakMap<Mermaid, { current?: Pass }>()

/** An instance of Mermaid gets our extensions once, however many engines are made of it. */
async function extend(mermaid: Mermaid): Promise<{ current?: Pass }> {
  const known = passes.get(mermaid)
  if (known) return known
  const slot: { current?: Pass } = {}
  passes.set(mermaid, slot)
  const pass = (): Pass => slot.current as Pass
  await mermaid.registerPlugins([
    iconsExtension(pass),
    mathExtension(pass),
    {
      id: 'mermaid-press-measurer',
      postLayout(laidOut, { measurer }) {
        if (slot.current) slot.current.measurer = measurer
        return laidOut
      },
    },
  ])
  return slot
}

/** Draws with an instance of Mermaid 13, which it configures. It needs nothing of Node or of a page. */
export async function createMermaid13Engine(mermaid: Mermaid, settings: Mermaid13Settings): Promise<Mermaid13Engine> {
  const slot = await extend(mermaid)
  const limits = limitsOf(settings.mermaid.shared, settings.shapeLimit ?? Number.MAX_SAFE_INTEGER)
  const fixed: MermaidConfig = {
    startOnLoad: false,
    output: { cssVariables: false },
    linkSchemes: ['http', 'https', 'mailto', 'tel'],
    limits: mermaidLimits(limits),
  }
  mermaid.initialize(fixed)

  const context: Context = {
    mermaid,
    settings,
    limits,
    async guarded(source, call) {
      checkLength(source, limits)
      try {
        return await call()
      } catch (error) {
        throw await withOurLimit(error, mermaid, source, limits)
      }
    },
    during(pass, render) {
      slot.current = pass
      try {
        return render()
      } finally {
        slot.current = undefined
      }
    },
  }
  return {
    open: (source, options) => openDiagram(context, withNumberedEntities(source), options),
    parse: (source) => parseDiagram(context, withNumberedEntities(source)),
    text: (source, now) => textOf(context, withNumberedEntities(source), now),
  }
}
