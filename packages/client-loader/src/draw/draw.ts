import { ENLARGE_CLASS, PRINT_CLASS, VIEW_CLASS, WIDTH_PROPERTY } from '@mermaid-press/figure'
import { DRAWN_EVENT, ERROR_CLASS, SOURCE_CLASS, STATE_ATTRIBUTE } from '../names.ts'
import { setState } from '../runtime/figures.ts'
import type { Draw, Job, Settings } from '../runtime/settings.ts'
import { drawWithChosenMermaid } from './choose.ts'
import { frame } from './frame.ts'
import { logMessages, mistakeText } from './messages.ts'
import { addPrintDrawing, staysDark } from './print.ts'
import type { Drawn } from './renderer.ts'
import { requestFor } from './request.ts'
import { watchWidth } from './width.ts'

/** The `detail` of the event that a figure sends after each drawing. */
export interface DrawnDetail {
  mode: Job['mode']
  /** Absent when the diagram is wrong. */
  svg?: Element
  error?: unknown
  warnings: string[]
}

/** Draws a diagram out of sight, then puts it in its figure in one step. Calls must not overlap. */
export const draw: Draw = async (settings, job) => {
  const { figure, mode } = job
  const view = figure.querySelector<HTMLElement>(`.${VIEW_CLASS}`) ?? figure
  // What is thrown here comes from the site's own carets or Mermaid, so its words are shown as they are.
  const result = await drawInto(view, settings, job).catch((error) =>
    job.isCurrent() ? showError(view, job, error, String(Object(error).message ?? error)) : undefined,
  )
  if (!result) return
  figure.dataset.mermaidMode = mode
  setState(figure, result.svg ? 'drawn' : 'error')
  figure.dispatchEvent(new CustomEvent<DrawnDetail>(DRAWN_EVENT, { bubbles: true, detail: { mode, ...result } }))
}

type Result = Omit<DrawnDetail, 'mode'>

async function drawInto(view: HTMLElement, settings: Settings, job: Job): Promise<Result | undefined> {
  const { figure } = job
  const { request, callback } = requestFor(settings, job, view)
  const outcome = await drawWithChosenMermaid(job.version, request, job.load)
  if (!job.isCurrent()) return
  if (outcome.kind === 'wrong') return showError(view, job, outcome.error, mistakeText(outcome.error))
  if (outcome.kind !== 'drawn') {
    if (outcome.kind === 'unavailable') console.error('mermaid-press: Mermaid did not load.', outcome.error)
    const state = outcome.kind === 'postponed' ? 'loading' : 'unavailable'
    if (figure.getAttribute(STATE_ATTRIBUTE) !== 'drawn') setState(figure, state)
    return
  }

  view.replaceChildren(outcome.svg)
  figure.querySelector(`.${PRINT_CLASS}`)?.remove()
  frame(figure, view, outcome, settings.enlargeLabels)
  watchWidth(view, outcome, request.fit, job.redraw)
  if (job.mode === 'dark' && figure !== view) {
    job.later(() => addPrintDrawing(view, outcome, (place) => drawLight(view, place, settings, job)))
  }
  // A fault in the site's own code is no reason to take the diagram away.
  for (const step of [() => outcome.mount(view, true), () => callback?.(request.id)]) {
    try {
      step()
    } catch (error) {
      reportError(error)
    }
  }
  return { svg: outcome.svg, warnings: logMessages(outcome.messages, figure) }
}

async function drawLight(
  view: HTMLElement,
  place: HTMLElement,
  settings: Settings,
  job: Job,
): Promise<Drawn | undefined> {
  const { request } = requestFor(settings, { ...job, mode: 'light' }, view)
  if (staysDark(request)) return
  const outcome = await drawWithChosenMermaid(job.version, { ...request, place }, job.load)
  return outcome.kind === 'drawn' ? outcome : undefined
}

function showError(view: HTMLElement, { figure, source }: Job, error: unknown, text: string): Result {
  const element = (tag: string, className: string, textContent: string): HTMLElement =>
    Object.assign(document.createElement(tag), { className, textContent })
  for (const part of figure.querySelectorAll(`.${ENLARGE_CLASS},.${PRINT_CLASS}`)) part.remove()
  figure.style.removeProperty(WIDTH_PROPERTY)
  view.style.background = ''
  view.replaceChildren(
    element('div', ERROR_CLASS, `This diagram could not be drawn. ${text}`),
    element('pre', SOURCE_CLASS, source),
  )
  return { error, warnings: [] }
}
