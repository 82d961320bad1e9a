import { ERROR_CLASS, FIGURE_CLASS, VIEW_CLASS } from '@mermaid-press/figure'
import type { Element, ElementContent, Properties } from 'hast'
import { toHtml } from 'hast-util-to-html'
import type { Diagram } from './fence.ts'
import { parseSvg } from './svg-tree.ts'

type Shown = Pick<Diagram, 'source' | 'title' | 'alt' | 'viewer' | 'version'>

/** What takes a fence's place. A host asks for the form that it needs, and pays for no other. */
export interface Figure {
  kind: 'inline' | 'file' | 'client' | 'error'
  hasViewer: boolean
  toHast(): Element
  toHtml(): string
}

export function element(tagName: string, properties: Properties, ...children: (ElementContent | string)[]): Element {
  const nodes = children.map(
    (child): ElementContent => (typeof child === 'string' ? { type: 'text', value: child } : child),
  )
  return { type: 'element', tagName, properties, children: nodes }
}

function framed({ source, title, alt, viewer, version }: Shown, view: Element): Element {
  const caption = title ? [element('figcaption', {}, title)] : []
  const data = {
    dataSource: source,
    dataAlt: alt,
    dataVersion: version?.toString(),
    dataViewer: viewer ? '' : undefined,
  }
  return element('figure', { className: [FIGURE_CLASS], ...data }, view, ...caption)
}

function figure(kind: Figure['kind'], diagram: Shown, view: Element): Figure {
  return {
    kind,
    hasViewer: !!diagram.viewer,
    toHast: () => framed(diagram, view),
    toHtml: () => toHtml(framed(diagram, view)),
  }
}

/** With no script to tell whether the box scrolls, the keyboard must always be able to reach it. */
const scrollingView = (name: string, ...children: ElementContent[]): Element =>
  element('div', { className: [VIEW_CLASS], tabIndex: 0, role: 'group', ariaLabel: name }, ...children)

export function inlineFigure(diagram: Shown, name: string, svg: string): Figure {
  const raw = { type: 'raw', value: svg } as unknown as ElementContent
  return {
    kind: 'inline',
    hasViewer: !!diagram.viewer,
    toHast: () => framed(diagram, scrollingView(name, ...parseSvg(svg))),
    toHtml: () => toHtml(framed(diagram, scrollingView(name, raw)), { allowDangerousHtml: true }),
  }
}

export const fileFigure = (diagram: Shown, name: string, pictures: Element): Figure =>
  figure('file', diagram, scrollingView(name, pictures))

export function clientFigure(diagram: Shown): Figure {
  const source = element('pre', { className: ['mermaid'], dataPagefindIgnore: '' }, diagram.source)
  return figure('client', diagram, element('div', { className: [VIEW_CLASS] }, source))
}

export function errorFigure(diagram: Shown, report: string): Figure {
  const properties = { className: [VIEW_CLASS, ERROR_CLASS], tabIndex: 0, dataPagefindIgnore: '' }
  const view = element('div', properties, element('pre', {}, report), element('pre', {}, diagram.source))
  return figure('error', { ...diagram, viewer: false }, view)
}
