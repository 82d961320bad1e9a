import { type Mode, NARROW_WIDTH, ownTheme, PHONE_WIDTH } from '@mermaid-press/figure'
import type { DiagramMessage, DiagramReport, Engine, OpenDiagram, OpenOptions } from './engine.ts'
import { type Finished, finish } from './finish/index.ts'
import { type Column, Fitter, type Layout, textSizeIn } from './fit/index.ts'
import type { Picture } from './item.ts'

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

type Pictures = Partial<Record<Mode, Picture>>

/** A phone is held nearer than a screen, so its text may be smaller. */
const columnOf = (width: number, isResponsive: boolean): Column =>
  width < NARROW_WIDTH
    ? { width, comfortable: 10.5, legible: 9.1, mayTurn: isResponsive }
    : { width, comfortable: 11.5, legible: 10.1, mayTurn: false }

/** A second drawing is worth its bytes if its text is this much larger, or if it alone can be read. */
const WORTHWHILE = 1.15
const TOO_SMALL = 8

/** The way from source to finished SVG, which is the same for every engine, in Node and in a browser. */
export async function drawDiagram(engine: Engine, job: Job, settings: FinishSettings): Promise<Drawing> {
  const diagram = await engine.open(job.source, job)
  const { main, narrow, notes } = await layOut(diagram, job)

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
  }
  return {
    ...report,
    name,
    messages: [...report.messages, ...notes],
    ...finish(main, options),
    ...(narrow && { narrow: finish(narrow, options) }),
  }
}

async function layOut(
  diagram: OpenDiagram,
  { source, mode, fit }: Job,
): Promise<{ main: Pictures; narrow?: Pictures | undefined; notes: DiagramMessage[] }> {
  const firstMode = mode ?? 'light'
  const first = await diagram.draw(firstMode)
  if (!fit) return { main: { [firstMode]: first, ...(!mode && { dark: await diagram.draw('dark') }) }, notes: [] }

  const fitter = new Fitter(diagram, source, firstMode, first)
  const picturesOf = async (layout: Layout): Promise<Pictures> => ({
    [firstMode]: layout.picture,
    ...(!mode && { dark: await fitter.draw(layout, 'dark') }),
  })
  const main = await fitter.fit(columnOf(fit.width, fit.isResponsive))
  const narrow = fit.isResponsive && fit.width >= NARROW_WIDTH ? await forPhones(fitter, main) : undefined
  return { main: await picturesOf(main), narrow: narrow && (await picturesOf(narrow)), notes: notesOn(main, fit.width) }
}

async function forPhones(fitter: Fitter, main: Layout): Promise<Layout | undefined> {
  const phone = columnOf(PHONE_WIDTH, true)
  const before = textSizeIn(main.measures, PHONE_WIDTH)
  if (before >= Math.min(phone.legible + 0.5, main.measures.textSize)) return undefined
  const layout = await fitter.fit(phone)
  const after = textSizeIn(layout.measures, PHONE_WIDTH)
  return after >= before * WORTHWHILE || (after >= phone.legible && before < phone.legible) ? layout : undefined
}

function notesOn({ measures }: Layout, column: number): DiagramMessage[] {
  const size = textSizeIn(measures, column)
  if (size >= TOO_SMALL || measures.width <= column) return []
  const message = `In a column of ${column} px, the text of this diagram is only ${Math.floor(size * 10) / 10} px high. Split the diagram, or shorten its longest row.`
  return [{ severity: 'info', rule: 'fit', message }]
}
