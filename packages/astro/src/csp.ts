// Astro's policy allows only the inline styles that Astro has hashed, and no `style` attribute. It does allow the
// site's own files, in every way that it is delivered: as a `<meta>`, as a header, or by an adapter.
import { hash } from 'node:crypto'
import type { Press } from '@mermaid-press/host'
import type { Element } from 'hast'
import type { AstroConfig } from './host.ts'

export function forbidsInlineStyles({ security, experimental }: AstroConfig): boolean {
  const csp = security?.csp || experimental?.csp
  if (typeof csp !== 'object') return Boolean(csp)
  const sources = (csp.styleDirective?.resources ?? []).map((each) =>
    typeof each === 'string' ? { resource: each, kind: 'default' } : each,
  )
  const ofKind = (wanted: string) => sources.filter(({ kind }) => kind === wanted)
  const sourcesFor = (kind: string) => (ofKind(kind).length > 0 ? ofKind(kind) : ofKind('default'))
  return !['element', 'attribute'].every((kind) => sourcesFor(kind).some((each) => each.resource === "'unsafe-inline'"))
}

/** Writes the CSS to a file, and gives the element that links it. */
export function linkStyleSheet(css: string, press: Press): Element {
  const href = press.emitAsset('styles', 'css', css)
  const properties = { rel: ['stylesheet'], href, dataMermaidPress: 'figures' }
  return { type: 'element', tagName: 'link', properties, children: [] }
}

/** Moves the style elements and attributes of a page's figures and resources to one file. Gives the new resources. */
export function moveStylesToFile(figures: Element[], resources: Element[], press: Press): Element[] {
  const css = [
    ...resources.filter(isStyle).map(textOf),
    ...figures.map((figure) => takeStyles(figure, figure.properties.dataViewer !== undefined)),
  ].join('')
  return css ? [linkStyleSheet(css, press), ...resources.filter((each) => !isStyle(each))] : resources
}

const isStyle = (node: Element['children'][number]): boolean => node.type === 'element' && node.tagName === 'style'

const textOf = ({ children }: Element): string =>
  children.map((child) => ('value' in child ? child.value : '')).join('')

function takeStyles(element: Element, hasViewer: boolean): string {
  const children = element.children.filter((child) => child.type === 'element')
  const sheet = children.filter(isStyle).map(textOf).join('')
  element.children = element.children.filter((child) => !isStyle(child))
  // The viewer's downloads need a drawing's rules, and a script may not read a style sheet from another origin.
  if (sheet && hasViewer) element.properties.dataCss = sheet
  const inner = children.filter((child) => !isStyle(child)).map((child) => takeStyles(child, hasViewer))
  return sheet + takeStyleAttribute(element) + inner.join('')
}

function takeStyleAttribute({ properties }: Element): string {
  const { style } = properties
  if (typeof style !== 'string') return ''
  const key = hash('sha256', style).slice(0, 8)
  Object.assign(properties, { style: undefined, dataMermaidStyle: key })
  // Weighs as much as two ids, to outrank the site's rules as the attribute did.
  return `[data-mermaid-style="${key}"]:not(#_#_){${style}}`
}
