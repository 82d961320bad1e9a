import * as parts from '@mermaid-press/client-loader/parts'
import { literalValues, resolveThemes } from '@mermaid-press/config/portable'
import { DARK_SELECTOR, FIGURE_CLASS, type Mode, VIEW_CLASS } from '@mermaid-press/figure'
import mermaid from 'mermaid12'
import { captionsOf, type Embed, Mistake, messageOf } from '../embeds/embed.ts'
import type { Appearance } from '../options.ts'

mermaid.startOnLoad = false

// One queue serves every stream of the page, since Mermaid's configuration is global.
const tasks: (() => Promise<void>)[] = []
const wake = parts.createQueue(() => tasks.shift())
const inTurn = (task: () => Promise<void>): Promise<void> =>
  new Promise((resolve, reject) => {
    tasks.push(() => task().then(resolve, reject))
    wake()
  })

/** What each figure shows. The page alone keeps a figure alive, so a stream needs no closing. */
const shown = new WeakMap<Element, { embed: Embed; appearance: Appearance; mode: Mode }>()
const modeOf = (holder: Element, { darkSelector = DARK_SELECTOR }: Appearance): Mode =>
  parts.modeOf(holder, darkSelector)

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

parts.watchTheme(() => document.querySelectorAll<HTMLElement>('.mermaid-press-diagram').forEach(followMode))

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
    if (!isWanted() || (source === embed.source && meta === embed.meta)) return
    await draw(holder, embed, appearance)
    onDrawn()
  })
}

/** A figure in the mode that the page has now. */
export async function diagramHtml(embed: Embed, appearance: Appearance): Promise<string> {
  const holder = document.createElement('div')
  holder.style.cssText = 'position:fixed;top:0;left:0;width:720px;height:0;overflow:hidden;opacity:0'
  try {
    await inTurn(() => draw(document.body.appendChild(holder), embed, appearance))
    return holder.innerHTML
  } finally {
    holder.remove()
  }
}

function settingsFor({
  theme,
  mermaid = {},
  darkSelector = DARK_SELECTOR,
  contrast = true,
}: Appearance): parts.Settings {
  const { mermaid: themes, backdrop } = resolveThemes(theme, mermaid, false)
  const { shared, light, dark } = literalValues(themes)
  const config = { shared: () => shared, light: () => light, dark: () => dark }
  return {
    base: location.href,
    mermaidUrl: '',
    config,
    fontFamily: parts.DEFAULT_FONT,
    darkSelector,
    backdrop,
    contrast,
  }
}

function createFigure(embed: Embed): { figure: HTMLElement; view: HTMLElement } {
  const { title, alt } = captionsOf(embed)
  const figure = Object.assign(document.createElement('figure'), { className: FIGURE_CLASS })
  const view = figure.appendChild(Object.assign(document.createElement('div'), { className: VIEW_CLASS }))
  Object.assign(figure.dataset, { source: embed.source }, alt && { alt })
  if (title) figure.append(Object.assign(document.createElement('figcaption'), { textContent: title }))
  return { figure, view }
}

let drawings = 0

// The figure gets none of the loader's marks, so a loader on the same page leaves it alone.
async function draw(holder: HTMLElement, embed: Embed, appearance: Appearance, isCurrent = () => true): Promise<void> {
  const { source } = embed
  const { figure, view } = createFigure(embed)
  const settings = settingsFor(appearance)
  const mode = modeOf(holder, appearance)
  const stage = parts.createStage(holder.clientWidth)
  try {
    const job = { figure, source, mode, fontsLoaded: 0, isCurrent }
    const { backdrop, description } = await parts.prepare(mermaid, settings, job)
    const { svg } = await parts.render(mermaid, `mermaid-press-stream-${drawings++}_`, source, stage)
    if (!isCurrent()) return
    if (settings.contrast) parts.mendContrast(svg, holder, backdrop, mode)
    const name = parts.label(svg, description, figure)
    figure.dataset.mermaidMode = mode
    view.append(svg)
    holder.replaceChildren(figure)
    parts.fit(view, svg, name, backdrop)
    parts.prefixIds(svg)
  } catch (error) {
    throw new Mistake(messageOf(error))
  } finally {
    stage.remove()
    parts.releaseStyles()
  }
  shown.set(figure, { embed, appearance, mode })
  followMode(holder)
}
