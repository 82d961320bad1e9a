import { createQueue, frame, logMessages, modeOf as pageMode, watchTheme } from '@mermaid-press/client-loader/parts'
import type { DiagramMessage } from '@mermaid-press/drawing'
import { DARK_SELECTOR, FIGURE_CLASS, type Mode, VIEW_CLASS } from '@mermaid-press/figure'
import { type Embed, metaOf } from '../embeds/embed.ts'
import type { Appearance } from '../options.ts'
import { drawEmbed } from './draw.ts'

// One queue serves every stream of the page, since Mermaid's configuration is global.
const tasks: (() => Promise<void>)[] = []
const wake = createQueue(() => tasks.shift())
const inTurn = (task: () => Promise<void>): Promise<void> =>
  new Promise((resolve, reject) => {
    tasks.push(() => task().then(resolve, reject))
    wake()
  })

/** What each figure shows. The page alone keeps a figure alive, so a stream needs no closing. */
const shown = new WeakMap<Element, { embed: Embed; appearance: Appearance; mode: Mode; unsaid: DiagramMessage[] }>()
const modeOf = (holder: Element, { darkSelector = DARK_SELECTOR }: Appearance): Mode => pageMode(holder, darkSelector)

function staleDrawing(holder: Element): { embed: Embed; appearance: Appearance } | undefined {
  const drawing = shown.get(holder.firstElementChild ?? holder)
  return drawing && drawing.mode !== modeOf(holder, drawing.appearance) ? drawing : undefined
}

function followMode(holder: HTMLElement): void {
  if (!staleDrawing(holder)) return
  inTurn(async () => {
    const stale = staleDrawing(holder)
    const figure = holder.firstElementChild
    // An error may take the figure's place meanwhile.
    if (stale) await draw(holder, stale.embed, stale.appearance, () => holder.contains(figure))
  }).catch(reportError)
}

watchTheme(() => document.querySelectorAll<HTMLElement>('.mermaid-press-diagram').forEach(followMode))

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
    if (!embed.open) report(holder)
  })
}

/** A figure in the mode that the page has now. */
export async function diagramHtml(embed: Embed, appearance: Appearance): Promise<string> {
  const holder = document.createElement('div')
  holder.style.cssText = 'position:fixed;top:0;left:0;width:720px;height:0;overflow:hidden;opacity:0'
  try {
    await inTurn(() => draw(document.body.appendChild(holder), embed, appearance))
    report(holder)
    return holder.innerHTML
  } finally {
    holder.remove()
  }
}

function createFigure(embed: Embed): { figure: HTMLElement; view: HTMLElement } {
  const { title, alt, version } = metaOf(embed)
  const figure = Object.assign(document.createElement('figure'), { className: FIGURE_CLASS })
  const view = figure.appendChild(Object.assign(document.createElement('div'), { className: VIEW_CLASS }))
  Object.assign(figure.dataset, { source: embed.source }, alt && { alt }, version && { version })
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
  frame(view, drawn)
  shown.set(figure, { embed, appearance, mode, unsaid: drawn.messages })
  followMode(holder)
}

/** What an unfinished diagram lacks may yet arrive, so only a finished one is reported. */
function report(holder: Element): void {
  const figure = holder.firstElementChild ?? holder
  logMessages(shown.get(figure)?.unsaid.splice(0) ?? [], figure)
}
