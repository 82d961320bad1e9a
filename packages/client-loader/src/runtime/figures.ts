import { FIGURE_CLASS, VIEW_CLASS } from '@mermaid-press/figure'
import { SOURCE_SELECTOR, STATE_ATTRIBUTE } from '../names.ts'

export type State = 'waiting' | 'loading' | 'drawn' | 'error' | 'unavailable'

export const setState = (figure: Element, state: State): void => figure.setAttribute(STATE_ATTRIBUTE, state)

/** The figure of a diagram's source element. A bare one is given the markup that a fence gets. */
export function figureOf(element: Element): HTMLElement {
  let figure = element.closest<HTMLElement>(`.${FIGURE_CLASS}`)
  if (!figure) {
    figure = document.createElement('figure')
    figure.className = FIGURE_CLASS
    // Links to the diagram must outlive its source element.
    if (element.id) figure.id = element.id
    element.removeAttribute('id')
    const view = figure.appendChild(document.createElement('div'))
    view.className = VIEW_CLASS
    element.replaceWith(figure)
    view.append(element)
  }
  figure.dataset.source ??= element.getAttribute('data-source') ?? textOf(element)
  return figure
}

// In HTML written by hand, the parser has made an element of each <br> in a label.
function textOf(element: Element): string {
  for (const lineBreak of element.querySelectorAll('br')) lineBreak.replaceWith('<br>')
  return element.textContent
}

/** Source that is yet to be drawn, and figures drawn before, which a router may have restored from a copy. */
export const findDiagrams = (): NodeListOf<Element> =>
  document.querySelectorAll(`:is(${SOURCE_SELECTOR}):not(:has(svg)),[${STATE_ATTRIBUTE}]`)
