import { VIEW_CLASS } from '@mermaid-press/figure'
import type { Mermaid } from 'mermaid12'
import { DRAWN_EVENT, ERROR_CLASS, SOURCE_CLASS } from '../names.ts'
import { setState } from '../runtime/figures.ts'
import type { Draw, Job, Settings } from '../runtime/settings.ts'
import { mendContrast } from './contrast.ts'
import { fit } from './fit.ts'
import { prefixIds } from './ids.ts'
import { label } from './label.ts'
import { prepare } from './prepare.ts'
import { render } from './render.ts'
import { createStage } from './stage.ts'
import { releaseStyles } from './styles.ts'

/** The `detail` of the event that a figure sends after each drawing. */
export interface DrawnDetail {
  mode: Job['mode']
  /** Absent when the diagram is wrong. */
  svg?: Element
  error?: unknown
  warnings: string[]
}

let drawings = 0

/** Draws a diagram out of sight, then puts it in its figure in one step. Calls must not overlap. */
export const draw: Draw = async (mermaid, settings, job) => {
  const { figure, mode } = job
  const view = figure.querySelector<HTMLElement>(`.${VIEW_CLASS}`) ?? figure
  const stage = createStage(view.clientWidth)
  let outcome: Omit<DrawnDetail, 'mode'> | undefined
  try {
    outcome = await drawInto(view, stage, mermaid, settings, job)
  } catch (error) {
    if (job.isCurrent()) outcome = showError(view, job, error)
  } finally {
    stage.remove()
    releaseStyles()
  }
  if (!outcome) return
  for (const warning of outcome.warnings) console.warn(`mermaid-press: ${warning}`)
  figure.dataset.mermaidMode = mode
  setState(figure, outcome.svg ? 'drawn' : 'error')
  figure.dispatchEvent(new CustomEvent<DrawnDetail>(DRAWN_EVENT, { bubbles: true, detail: { mode, ...outcome } }))
}

async function drawInto(
  view: HTMLElement,
  stage: HTMLElement,
  mermaid: Mermaid,
  settings: Settings,
  job: Job,
): Promise<Omit<DrawnDetail, 'mode'> | undefined> {
  // The underscore keeps one id from being the start of another.
  let id: string
  do id = `mermaid-press-${drawings++}_`
  while (document.getElementById(id))

  const { callback, backdrop, description, warnings } = await prepare(mermaid, settings, job)
  const { svg, bindFunctions } = await render(mermaid, id, job.source, stage)
  if (!job.isCurrent()) return
  if (settings.contrast) mendContrast(svg, view, backdrop, job.mode)
  const name = label(svg, description, job.figure)
  view.replaceChildren(svg)
  fit(view, svg, name, backdrop)
  // A fault in the site's own code is no reason to take the diagram away.
  for (const step of [() => bindFunctions?.(view), () => prefixIds(svg), () => callback?.(id)]) {
    try {
      step()
    } catch (error) {
      reportError(error)
    }
  }
  return { svg, warnings }
}

function showError(view: HTMLElement, { source }: Job, error: unknown): Omit<DrawnDetail, 'mode'> {
  const { message, str } = Object(error)
  const element = (tag: string, className: string, textContent: string): HTMLElement =>
    Object.assign(document.createElement(tag), { className, textContent })
  view.style.background = ''
  view.replaceChildren(
    element('div', ERROR_CLASS, `This diagram could not be drawn. ${message ?? str ?? error}`),
    element('pre', SOURCE_CLASS, source),
  )
  return { error, warnings: [] }
}
