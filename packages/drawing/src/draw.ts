import { type Mode, NARROW_WIDTH, ownTheme, PHONE_WIDTH } from '@mermaid-press/figure'
import type { DiagramMessage, DiagramReport, Engine, OpenDiagram, OpenOptions, Variant } from './engine.ts'
import { type BothModes, type Finished, finish } from './finish/index.ts'
import { tidy } from './fit/tidy.ts'
import type { Item, Picture } from './item.ts'
import type { PAGE_COLORS } from './page-colors/in-page.ts'
import type { PageColors } from './page-colors/table.ts'

export interface Job extends OpenOptions {
  source: string
  alt?: string | undefined
  /** Draws this mode alone. */
  mode?: Mode | undefined
  /** Without it, the layout is Mermaid's own. */
  fit?: Fit | undefined
}

export interface Fit {
  /** Of the column, in pixels. */
  width: number
  /** Adds a drawing for phones where one helps. In a column that is itself that narrow, the only drawing is that one. */
  isResponsive: boolean
}

export interface FinishSettings {
  darkSelector: string
  contrast: boolean
}

export interface Drawing extends DiagramReport, Finished {
  /** The drawing for phones, which may run in another direction. */
  narrow?: Finished | undefined
}

export type Pictures = Partial<Record<Mode, Picture>>

export interface Layouts {
  main: Pictures
  /** How `main` was laid out, unless that is Mermaid's own way. */
  variant?: Variant | undefined
  narrow?: Pictures | undefined
  notes: DiagramMessage[]
}

/** The steps that many diagrams do not need, so that a reader's browser can fetch their code late. */
export interface OptionalSteps {
  /** Is called only for a diagram that is too wide. With no answer, the layout stays Mermaid's own. */
  fitLayouts(
    diagram: OpenDiagram,
    job: Pick<Job, 'source' | 'mode'>,
    fit: Fit,
    first: Picture,
  ): Promise<Layouts | undefined>
  improveContrast(picture: Picture, mode: Mode, ownMode: Mode | undefined, colors?: PageColors): void | Promise<void>
  /** For a drawing that is not finished here. */
  leaveGapsForLabels?(items: Item[]): void
  /** Is loaded before an engine is made, where `mayHoldPageColors` says so. */
  pageColors?: typeof PAGE_COLORS
  /** Only a job without a `mode` needs it. */
  bothModes?: BothModes | undefined
}

/** The way from source to finished SVG, which is the same for every engine, in Node and in a browser. */
export async function drawWithSteps(
  engine: Engine,
  job: Job,
  settings: FinishSettings,
  steps: OptionalSteps,
): Promise<Drawing> {
  const diagram = await engine.open(job.source, job)
  const { main, narrow, notes } = await layOut(diagram, job, steps)

  const report = diagram.report()
  const name = job.alt || report.name
  const { darkSelector, contrast } = settings
  const options = {
    name,
    description: report.description,
    ownMode: ownTheme(diagram.givenSettings[0]),
    darkSelector,
    contrast,
    isFitted: !!job.fit,
    colors: diagram.colors,
    bindColors: diagram.bindColors,
    ...steps,
  }
  return {
    ...report,
    name,
    messages: [...report.messages, ...notes],
    ...(await finish(main, options)),
    ...(narrow && { narrow: await finish(narrow, options) }),
  }
}

async function layOut(diagram: OpenDiagram, job: Job, steps: OptionalSteps): Promise<Layouts> {
  const { mode, fit } = job
  const firstMode = mode ?? 'light'
  const drawn = await diagram.draw(firstMode)
  const tidied = (picture: Picture): Picture => (fit ? tidy(picture, diagram.type()) : picture)
  const first = tidied(drawn)
  const hasPhoneToo = fit?.isResponsive && fit.width >= NARROW_WIDTH
  const isTooWide = fit && first.viewBox.width > (hasPhoneToo ? PHONE_WIDTH : fit.width)
  const fitted = isTooWide && (await steps.fitLayouts(diagram, job, fit, drawn))
  return (
    fitted || { main: { [firstMode]: first, ...(!mode && { dark: tidied(await diagram.draw('dark')) }) }, notes: [] }
  )
}
