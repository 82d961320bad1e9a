import { VIEW_CLASS } from '@mermaid-press/figure'
import type { PressedFigure } from './contract.ts'

type Markup = Pick<PressedFigure, 'html' | 'id'>

/** The built figures that this visit has seen, by `url`. */
const known = new Map<string, Markup>()

/** A partial can stand twice in a page, so each instance gets ids of its own. */
export const withIds = ({ html, id }: Markup, ownId: string): string => (id ? html.replaceAll(id, ownId) : html)

/** Keeps a figure that came in the page's HTML. Tabs, for one, throw their content away just after hydration. */
export function remember(box: HTMLElement, { url }: PressedFigure): void {
  const svg = box.querySelector(`.${VIEW_CLASS}>svg`)
  if (url && svg) known.set(url, { html: box.innerHTML, id: svg.id })
}

/** Puts the figure in `box`, fetching it if need be. Returns a function that calls the fetch's result off. */
export function fill(box: HTMLElement, figure: PressedFigure, ownId: string, onFailure: () => void): () => void {
  const { url, id } = figure
  let isWanted = true
  box.innerHTML = withIds((url && known.get(url)) || figure, ownId)
  if (url && !known.has(url)) {
    fetch(url)
      .then((response) => response.json())
      .then((html: unknown) => {
        if (typeof html !== 'string') throw new Error(`${url} is not a figure`)
        known.set(url, { html, id })
        if (isWanted) box.innerHTML = withIds({ html, id }, ownId)
      })
      .catch(() => isWanted && onFailure())
  }
  return () => {
    isWanted = false
  }
}
