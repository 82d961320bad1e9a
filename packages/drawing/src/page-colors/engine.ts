import type { Engine, OpenDiagram, ThemedConfig } from '../engine.ts'
import { bindPicture } from './bind.ts'
import { withOwnOffsets } from './offsets.ts'
import { type Evaluate, PageColors } from './table.ts'
import { mayHoldPageColors } from './wanted.ts'

type Reads = (source: string, now: number) => Promise<unknown>

/** Makes an engine that takes `var()` and the modern colours of CSS, in the site's settings and in a diagram. */
export async function withPageColors<Settings extends ThemedConfig, Made extends Engine>(
  settings: Settings,
  create: (settings: Settings) => Promise<Made>,
  loadEvaluate: () => Evaluate | Promise<Evaluate>,
): Promise<Made> {
  const site = mayHoldPageColors(settings.mermaid) ? new PageColors(await loadEvaluate()) : undefined
  const engine = await create(site ? { ...settings, mermaid: site.inSettings(settings.mermaid) } : settings)
  const colorsFor = async (source: string): Promise<PageColors | undefined> =>
    site || mayHoldPageColors(source) ? new PageColors(await loadEvaluate(), site) : undefined

  const open: Engine['open'] = async (source, options): Promise<OpenDiagram> => {
    const colors = await colorsFor(source)
    if (!colors) return engine.open(source, options)
    const plain = colors.inSource(source)
    const diagram = await withOwnOffsets(source, plain, engine.open(plain, options))
    return {
      ...diagram,
      draw: (mode, variant) =>
        withOwnOffsets(
          source,
          plain,
          diagram.draw(mode, variant && { ...variant, source: colors.inSource(variant.source) }),
        ),
      ...(!colors.isEmpty && { colors, bindColors: (...parts) => bindPicture(colors, ...parts) }),
    }
  }
  // An engine's other functions, such as `parse`, take a source first too.
  const others = Object.entries(engine as object as Record<string, Reads>).map(([name, read]): [string, Reads] => [
    name,
    async (source, now) => {
      const plain = (await colorsFor(source))?.inSource(source) ?? source
      return withOwnOffsets(source, plain, read(plain, now))
    },
  ])
  return { ...engine, ...Object.fromEntries(others), open }
}
