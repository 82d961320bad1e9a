import type { PreparedFigure } from './contract.ts'
import { VIEW_CLASS } from './markup.ts'

type Markup = Pick<PreparedFigure, 'html' | 'ids'>

/** The built figures that this visit has seen, by `url`. */
const known = new Map<string, Markup>()

/** A partial can stand twice in a page, so each instance gets ids of its own. */
export const withIds = ({ html, ids = [] }: Markup, ownId: string): string =>
  // In one pass, since a new id begins with an old one.
  ids.length > 0 ? html.replace(new RegExp(ids.join('|'), 'g'), (id) => ownId + ids.indexOf(id)) : html

/** Keeps a figure that came in the page's HTML. Tabs, for one, throw their content away just after hydration. */
export function remember(box: HTMLElement, { url }: PreparedFigure): void {
  const ids = Array.from(box.querySelectorAll(`.${VIEW_CLASS}>svg`), ({ id }) => id)
  if (url && ids.length > 0) known.set(url, { html: box.innerHTML, ids })
}

/** Puts the figure in `box`, fetching it if need be. Returns a function that calls the fetch's result off. */
export function fill(box: HTMLElement, figure: PreparedFigure, ownId: string, onFailure: () => void): () => void {
  const { url, ids } = figure
  let isWanted = true
  box.innerHTML = withIds((url && known.get(url)) || figure, ownId)
  if (url && !known.has(url)) {
    fetch(url)
      .then((response) => response.json())
      .then((html: unknown) => {
        if (typeof html !== 'string') throw new Error(`${url} is not a figure`)
        known.set(url, { html, ids })
        if (isWanted) box.innerHTML = withIds({ html, ids }, ownId)
      })
      .catch(() => isWanted && onFailure())
  }
  return () => {
    isWanted = false
  }
}
