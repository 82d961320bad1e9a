import {
  addPrintDrawing,
  createQueue,
  frame,
  logMessages,
  modeOf as pageMode,
  watchTheme,
  watchWidth,
} from '@mermaid-press/client-loader/parts'
import { FIT_DEFAULTS, VIEWER_LABELS } from '@mermaid-press/config/portable'
import type { DiagramMessage } from '@mermaid-press/drawing'
import { DARK_SELECTOR, FIGURE_CLASS, type Mode, VIEW_CLASS } from '@mermaid-press/figure'
import { type Embed, metaOf } from '../embeds/embed.ts'
import type { Appearance } from '../options.ts'
import { drawEmbed } from './draw.ts'

// One queue serves every stream of the page, since Mermaid's configuration is global.
const tasks: (() => Promise<void>)[] = []
/** These can wait until the reader has all that is on the screen. */
const chores: typeof tasks = []
const wake = createQueue(() => tasks.shift() ?? chores.shift())
const inTurn = (task: () => Promise<void>): Promise<void> =>
  new Promise((resolve, reject) => {
    tasks.push(() => task().then(resolve, reject))
    wake()
  })

const ENLARGE_LABELS = { english: VIEWER_LABELS.actualSize, other: '1:1', translations: {} }

interface Shown {
  embed: Embed
  appearance: Appearance
  mode: Mode
  /** Set once the figure has a width that the drawing does not suit. */
  needsLayout: boolean
  unsaid: DiagramMessage[]
  /** Adds the light drawing for paper, if that is yet to be done. */
  prepareToPrint: (() => Promise<void>) | undefined
}

/** What each figure shows. The page alone keeps a figure alive, so a stream needs no closing. */
const shown = new WeakMap<Element, Shown>()
const modeOf = (holder: Element, { darkSelector = DARK_SELECTOR }: Appearance): Mode => pageMode(holder, darkSelector)

function staleDrawing(holder: Element): Shown | undefined {
  const drawing = shown.get(holder.firstElementChild ?? holder)
  return drawing && (drawing.needsLayout || drawing.mode !== modeOf(holder, drawing.appearance)) ? drawing : undefined
}

function redrawIfStale(holder: HTMLElement): void {
  if (!staleDrawing(holder)) return
  inTurn(async () => {
    const stale = staleDrawing(holder)
    const figure = holder.firstElementChild
    // An error may take the figure's place meanwhile.
    if (!stale) return
    await draw(holder, stale.embed, stale.appearance, () => holder.contains(figure))
    if (!stale.embed.open) prepareToPrint(holder)
  }).catch(reportError)
}

watchTheme(() => document.querySelectorAll<HTMLElement>('.mermaid-press-diagram').forEach(redrawIfStale))

/** Draws in its turn, if that is still wanted. A wrong diagram rejects and leaves the holder as it was. */
export function showDiagram(
  holder: HTMLElement,
  embed: Embed,
  appearance: Appearance,
  isWanted: () => boolean,
  onDrawn: () => void,
): Promise<void> {
  return inTurn(async () => {
    const { source, meta } = shown.get(holder.firstElementChild ?? holder)?.embed ?? {}
    if (!isWanted()) return
    if (source !== embed.source || meta !== embed.meta) {
      await draw(holder, embed, appearance)
      onDrawn()
    }
    if (embed.open) return
    report(holder)
    prepareToPrint(holder)
  })
}

/** A figure in the mode that the page has now. */
export async function diagramHtml(embed: Embed, appearance: Appearance): Promise<string> {
  const holder = document.createElement('div')
  const width = appearance.columnWidth ?? FIT_DEFAULTS.columnWidth
  holder.style.cssText = `position:fixed;top:0;left:0;width:${width}px;height:0;overflow:hidden;opacity:0`
  try {
    await inTurn(() => draw(document.body.appendChild(holder), embed, appearance))
    report(holder)
    const print = shown.get(holder.firstElementChild ?? holder)?.prepareToPrint
    if (print) await inTurn(print)
    return holder.innerHTML
  } finally {
    holder.remove()
  }
}

function createFigure(embed: Embed): { figure: HTMLElement; view: HTMLElement } {
  const { title, alt, version, fit } = metaOf(embed)
  const figure = Object.assign(document.createElement('figure'), { className: FIGURE_CLASS })
  const view = figure.appendChild(Object.assign(document.createElement('div'), { className: VIEW_CLASS }))
  Object.assign(figure.dataset, { source: embed.source }, alt && { alt }, version && { version })
  if (fit !== undefined) figure.dataset.fit = String(fit)
  if (title) figure.append(Object.assign(document.createElement('figcaption'), { textContent: title }))
  return { figure, view }
}

// The figure gets none of the loader's marks, so a loader on the same page leaves it alone.
async function draw(holder: HTMLElement, embed: Embed, appearance: Appearance, isCurrent = () => true): Promise<void> {
  const mode = modeOf(holder, appearance)
  const drawn = await drawEmbed(embed, appearance, mode, holder)
  if (!isCurrent()) return
  const { figure, view } = createFigure(embed)
  figure.dataset.mermaidMode = mode
  view.append(drawn.svg)
  holder.replaceChildren(figure)
  // Text from a stranger must not call the page's functions.
  drawn.mount(view, false)
  frame(figure, view, drawn, ENLARGE_LABELS)
  const print = (): Promise<void> =>
    addPrintDrawing(view, drawn, (place) => drawEmbed(embed, appearance, 'light', holder, place))
  const prepareToPrint = mode === 'dark' ? print : undefined
  const state: Shown = { embed, appearance, mode, needsLayout: false, unsaid: drawn.messages, prepareToPrint }
  shown.set(figure, state)
  watchWidth(view, drawn, drawn.fit, () => {
    state.needsLayout = true
    redrawIfStale(holder)
  })
  redrawIfStale(holder)
}

/** Only a finished diagram is worth a second drawing. */
function prepareToPrint(holder: Element): void {
  const state = shown.get(holder.firstElementChild ?? holder)
  if (!state) return
  if (state.prepareToPrint) chores.push(state.prepareToPrint)
  state.prepareToPrint = undefined
  // A fence can close with no change to its source, and so with no new drawing.
  state.embed = { ...state.embed, open: false }
}

/** What an unfinished diagram lacks may yet arrive, so only a finished one is reported. */
function report(holder: Element): void {
  const figure = holder.firstElementChild ?? holder
  logMessages(shown.get(figure)?.unsaid.splice(0) ?? [], figure)
}
