import { FIGURE_CLASS, VIEW_CLASS } from '@mermaid-press/figure'
import type { Element, ElementContent, Properties } from 'hast'
import type { Diagram } from './fence.ts'

type Shown = Pick<Diagram, 'source' | 'title' | 'alt'>

export function element(tagName: string, properties: Properties, ...children: (ElementContent | string)[]): Element {
  const nodes = children.map(
    (child): ElementContent => (typeof child === 'string' ? { type: 'text', value: child } : child),
  )
  return { type: 'element', tagName, properties, children: nodes }
}

function figure({ source, title, alt }: Shown, view: Element): Element {
  const caption = title ? [element('figcaption', {}, title)] : []
  return element('figure', { className: [FIGURE_CLASS], dataSource: source, dataAlt: alt }, view, ...caption)
}

export function clientFigure(diagram: Shown): Element {
  const source = element('pre', { className: ['mermaid'], dataPagefindIgnore: '' }, diagram.source)
  return figure(diagram, element('div', { className: [VIEW_CLASS] }, source))
}

export function errorFigure(diagram: Shown, report: string): Element {
  const properties = { className: [VIEW_CLASS, `${FIGURE_CLASS}-error`], tabIndex: 0, dataPagefindIgnore: '' }
  return figure(diagram, element('div', properties, element('pre', {}, report), element('pre', {}, diagram.source)))
}
