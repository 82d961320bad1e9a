import {
  ENLARGE_CLASS,
  ERROR_CLASS,
  FIGURE_CLASS,
  mayNeedEnlarging,
  NARROW_CLASS,
  VIEW_CLASS,
  type Widths,
  widthStyle,
} from '@mermaid-press/figure'
import type { Element, ElementContent, Properties } from 'hast'
import { toHtml } from 'hast-util-to-html'
import type { Diagram } from './fence.ts'
import { parseSvg } from './svg-tree.ts'

type Shown = Pick<Diagram, 'source' | 'title' | 'alt' | 'viewer' | 'version' | 'fit'>

/** What takes a fence's place. A host asks for the form that it needs, and pays for no other. */
export interface Figure {
  kind: 'inline' | 'file' | 'client' | 'error'
  hasViewer: boolean
  hasCaption: boolean
  /** Only a built figure has them. */
  widths?: Widths
  toHast(): Element
  toHtml(): string
}

export function element(tagName: string, properties: Properties, ...children: (ElementContent | string)[]): Element {
  const nodes = children.map(
    (child): ElementContent => (typeof child === 'string' ? { type: 'text', value: child } : child),
  )
  return { type: 'element', tagName, properties, children: nodes }
}

function framed(diagram: Shown, parts: Element[], properties?: Properties): Element {
  const { source, title, alt, viewer, version, fit } = diagram
  const caption = title ? [element('figcaption', {}, title)] : []
  const data = {
    dataSource: source,
    dataAlt: alt,
    dataVersion: version?.toString(),
    dataFit: fit?.toString(),
    dataViewer: viewer ? '' : undefined,
  }
  return element('figure', { className: [FIGURE_CLASS], ...data, ...properties }, ...parts, ...caption)
}

function figure(kind: Figure['kind'], diagram: Shown, toHast: () => Element): Figure {
  return { kind, hasViewer: !!diagram.viewer, hasCaption: !!diagram.title, toHast, toHtml: () => toHtml(toHast()) }
}

/** What a built figure has besides its drawings. */
export interface Frame {
  name: string
  widths: Widths
  /** The name of the control that enlarges it. */
  enlargeLabel: string
}

function built(diagram: Shown, frame: Frame, drawings: ElementContent[], sizing: Properties): Element {
  const { name, widths, enlargeLabel } = frame
  // A closed popover is hidden where our CSS is absent. So is what has `hidden`, but many sites make that `!important`.
  const checkbox = element('input', { type: 'checkbox', popover: '', ariaLabel: enlargeLabel })
  const control = mayNeedEnlarging(widths) ? [element('span', { className: [ENLARGE_CLASS] }, checkbox)] : []
  // With no script to tell whether the box scrolls, the keyboard must always be able to reach it.
  const view = element('div', { className: [VIEW_CLASS], tabIndex: 0, role: 'group', ariaLabel: name }, ...drawings)
  return framed(diagram, [...control, view], { dataNarrow: widths.narrow ? '' : undefined, ...sizing })
}

/** `narrow` is the SVG for phones. */
export function inlineFigure(diagram: Shown, frame: Frame, main: string, narrow = ''): Figure {
  const svgs = main + narrow.replace('<svg', `<svg class="${NARROW_CLASS}" display="none" data-pagefind-ignore=""`)
  const raw = { type: 'raw', value: svgs } as unknown as ElementContent
  const around = (drawings: ElementContent[]): Element =>
    built(diagram, frame, drawings, { style: widthStyle(frame.widths) })
  return {
    ...figure('inline', diagram, () => around(parseSvg(svgs))),
    widths: frame.widths,
    toHtml: () => toHtml(around([raw]), { allowDangerousHtml: true }),
  }
}

/** Ties a figure of linked files to the rule that gives its widths. */
export const widthKey = ({ main, narrow }: Widths): string => (narrow ? `${main} ${narrow}` : `${main}`)

export const fileFigure = (diagram: Shown, frame: Frame, pictures: Element[]): Figure => ({
  ...figure('file', diagram, () => built(diagram, frame, pictures, { dataWidth: widthKey(frame.widths) })),
  widths: frame.widths,
})

export function clientFigure(diagram: Shown): Figure {
  const source = element('pre', { className: ['mermaid'], dataPagefindIgnore: '' }, diagram.source)
  return figure('client', diagram, () => framed(diagram, [element('div', { className: [VIEW_CLASS] }, source)]))
}

export function errorFigure(diagram: Shown, report: string): Figure {
  const properties = { className: [VIEW_CLASS, ERROR_CLASS], tabIndex: 0, dataPagefindIgnore: '' }
  const view = element('div', properties, element('pre', {}, report), element('pre', {}, diagram.source))
  const shown = { ...diagram, viewer: false }
  return figure('error', shown, () => framed(shown, [view]))
}
