import { type Mode, NARROW_WIDTH, PHONE_WIDTH } from '@mermaid-press/figure'
import type { Fit, Job, Layouts, Pictures } from '../draw.ts'
import type { DiagramMessage, OpenDiagram } from '../engine.ts'
import type { Picture } from '../item.ts'
import { type Column, Fitter, type Layout, textSizeIn } from './index.ts'

/** A phone is held nearer than a screen, so its text may be smaller. */
const columnOf = (width: number, isResponsive: boolean): Column =>
  width < NARROW_WIDTH
    ? { width, comfortable: 10.5, legible: 9.1, mayTurn: isResponsive }
    : { width, comfortable: 11.5, legible: 10.1, mayTurn: false }

/** A second drawing is worth its bytes if its text is this much larger, or if it alone can be read. */
const WORTHWHILE = 1.15
const TOO_SMALL = 8

/** Searches for the layouts that suit the column and the phone. `first` is the diagram as Mermaid draws it. */
export async function fitLayouts(
  diagram: OpenDiagram,
  { source, mode }: Pick<Job, 'source' | 'mode'>,
  fit: Fit,
  first: Picture,
): Promise<Layouts> {
  const firstMode: Mode = mode ?? 'light'
  const fitter = new Fitter(diagram, source, firstMode, first)
  const picturesOf = async (layout: Layout): Promise<Pictures> => ({
    [firstMode]: layout.picture,
    ...(!mode && { dark: await fitter.draw(layout, 'dark') }),
  })
  const main = await fitter.fit(columnOf(fit.width, fit.isResponsive))
  const narrow = fit.isResponsive && fit.width >= NARROW_WIDTH ? await forPhones(fitter, main) : undefined
  return {
    main: await picturesOf(main),
    variant: main.variant,
    narrow: narrow && (await picturesOf(narrow)),
    notes: notesOn(main, fit.width),
  }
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
