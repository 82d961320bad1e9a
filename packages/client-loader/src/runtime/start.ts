import type { MermaidVersion } from '@mermaid-press/config/portable'
import { STAGE_CLASS } from '@mermaid-press/mermaid12/page'
import type { ClientRenderer, Major } from '../draw/renderer.ts'
import { STATE_ATTRIBUTE } from '../names.ts'
import { fetchRenderer } from './fetch-renderer.ts'
import { figureOf, findDiagrams, setState } from './figures.ts'
import { modeOf, watchTheme } from './mode.ts'
import { createQueue } from './queue.ts'
import { type Drawing, importUrl, type LoaderSettings, resolveUrl, shared } from './settings.ts'
import { firstMajor, versionFor } from './version.ts'

/** Draws the page's diagrams, now and as they come, and keeps them in the page's mode. A second call does nothing. */
export function start(settings: LoaderSettings): void {
  if (shared.mermaidPressStarted) return
  shared.mermaidPressStarted = true

  /** Each figure, with the key of what it shows. */
  const figures = new Map<HTMLElement, string>()
  const near = new WeakSet<Element>()
  const seen = new WeakSet<Element>()
  const renderers = new Map<Major, Promise<ClientRenderer>>()
  /** The renderers that have come, or failed to. */
  const settled = new WeakSet<Promise<ClientRenderer>>()
  const chores: (() => Promise<void>)[] = []
  let requested = false
  let tools: Drawing | undefined
  let configuration = ''
  let fontsLoaded = 0

  const keyOf = (figure: HTMLElement): string =>
    [
      modeOf(figure, settings.darkSelector),
      configuration,
      fontsLoaded,
      figure.dataset.source,
      figure.dataset.alt,
      figure.dataset.fit,
      versionOf(figure),
    ].join()

  // The site's own Mermaid is alone, so no diagram is passed on. It answers for 13 whichever version it is.
  const versionOf = ({ dataset }: HTMLElement): MermaidVersion =>
    typeof settings.mermaidUrls === 'string' ? 13 : versionFor(dataset.version, settings.version)

  function rendererOf(major: Major): Promise<ClientRenderer> {
    const renderer: Promise<ClientRenderer> =
      renderers.get(major) ?? fetchRenderer(settings, major).finally(() => settled.add(renderer))
    renderers.set(major, renderer)
    return renderer
  }

  function redraw(figure: HTMLElement): void {
    if (figures.has(figure)) figures.set(figure, '')
    wake()
  }

  /** While a figure waits for the other Mermaid, the rest are drawn. It gets another turn afterwards. */
  async function rendererFor(figure: HTMLElement, major: Major): Promise<ClientRenderer> {
    const renderer = rendererOf(major)
    if (settled.has(renderer)) return renderer
    const retry = (): void => redraw(figure)
    renderer.then(retry, retry)
    return async () => ({ kind: 'postponed' })
  }

  const wake = createQueue(() => {
    if (!tools) return
    const { draw, ...drawSettings } = tools
    const isStale = (figure: HTMLElement): boolean => figure.isConnected && figures.get(figure) !== keyOf(figure)
    const all = [...figures.keys()]
    const figure = all.find((each) => near.has(each) && isStale(each)) ?? all.find(isStale)
    if (!figure) return chores.shift()
    const key = keyOf(figure)
    figures.set(figure, key)
    const isCurrent = (): boolean => {
      const current = figure.isConnected && key === keyOf(figure)
      if (!current && figures.has(figure)) figures.set(figure, '')
      return current
    }
    const mode = modeOf(figure, settings.darkSelector)
    const source = figure.dataset.source ?? ''
    const load = (major: Major): Promise<ClientRenderer> => rendererFor(figure, major)
    const job = { figure, mode, source, version: versionOf(figure), load, fontsLoaded, isCurrent }
    const later = (task: () => Promise<void>): number => chores.push(task)
    return () => draw({ ...settings, ...drawSettings }, { ...job, later, redraw: () => redraw(figure) })
  })

  // Carets can follow a switch that we know nothing of, so a change in what they give redraws too.
  function readConfiguration(): void {
    if (!tools) return
    try {
      const { config } = tools
      configuration = JSON.stringify([config.shared(), config[modeOf(document.body, settings.darkSelector)]()])
    } catch {
      // Each diagram shows the error when it is drawn.
      configuration = ''
    }
    wake()
  }

  function markUndrawn(state: 'loading' | 'unavailable'): void {
    for (const figure of figures.keys()) if (figure.getAttribute(STATE_ATTRIBUTE) !== 'drawn') setState(figure, state)
  }

  async function fetchTools(): Promise<void> {
    const { drawUrl, base } = settings
    requested = true
    markUndrawn('loading')
    try {
      const needed = [...figures.keys()].map((figure) => rendererOf(firstMajor(versionOf(figure))))
      await Promise.all([Promise.any(needed), drawUrl && importUrl(resolveUrl(drawUrl, base))])
      if (!shared.mermaidPressDrawing) throw new Error('The script that draws is not in the page')
      tools = shared.mermaidPressDrawing
      readConfiguration()
    } catch (error) {
      console.error('mermaid-press: Mermaid did not load.', ...(Object(error).errors ?? [error]))
      markUndrawn('unavailable')
      renderers.clear()
      requested = false
    }
  }

  function load(): void {
    if (figures.size > 0 && !requested) fetchTools()
  }

  const viewport = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries) {
        if (!isIntersecting) near.delete(target)
        else if (!near.has(target)) {
          near.add(target)
          if (target.getAttribute(STATE_ATTRIBUTE) !== 'unavailable') load()
        }
      }
    },
    { rootMargin: '600px' },
  )

  function scan(): void {
    for (const figure of figures.keys()) {
      if (figure.isConnected) continue
      figures.delete(figure)
      near.delete(figure)
      viewport.unobserve(figure)
    }
    for (const element of findDiagrams()) {
      const figure = figureOf(element)
      const state = figure.getAttribute(STATE_ATTRIBUTE)
      // A source element that is new in a drawn figure was put back by the framework that owns it.
      if (!figures.has(figure) || (!seen.has(element) && state === 'drawn')) {
        if (element !== figure) setState(figure, 'waiting')
        figures.set(figure, '')
        viewport.observe(figure)
      }
      seen.add(element).add(figure)
    }
    wake()
  }

  new MutationObserver((records) => {
    const matters = ({ type, target }: MutationRecord): boolean =>
      type === 'childList'
        ? !(target as Element).closest?.(`.${STAGE_CLASS}`)
        : [...figures.keys()].some((figure) => target.contains(figure))
    if (records.some(matters)) scan()
  }).observe(document, { subtree: true, childList: true, attributes: true })
  watchTheme(readConfiguration)
  addEventListener('beforeprint', load)
  // Labels that were measured before their font came no longer fit their boxes.
  document.fonts.addEventListener('loadingdone', ({ fontfaces }) => {
    const named = [settings.fontFamily, ...figures.values()].join().toLowerCase()
    if (fontfaces.some(({ family }) => named.includes(family.replaceAll('"', '').toLowerCase()))) fontsLoaded++
    wake()
  })
  scan()
}
