import { assetUrl, emit } from '@mermaid-press/client-loader'
import type { ResolvedOptions } from '@mermaid-press/config'
import { SMALLEST_SCALE } from '@mermaid-press/figure'
import type { Figure } from '@mermaid-press/markdown'
import type { Element } from 'hast'
import { toHtml } from 'hast-util-to-html'
import { find, html } from 'property-information'
import type { HeadTag, Props } from './theme/contract.ts'

/** Given `fetchedFrom`, an SVG goes to a file there and stays out of the props. */
export function propsOf(figure: Figure, head: HeadTag[], fetchedFrom: ResolvedOptions['assets']): Props {
  const tree = figure.toHast()
  const value = String(tree.properties.dataSource)
  const whole = { value, head, html: figure.toHtml() }
  const [view, ...caption] = tree.children as [Element, ...Element[]]
  const svg = view.children[0]
  if (figure.kind !== 'inline' || svg?.type !== 'element') return { value, figure: whole }

  const id = String(svg.properties.id)
  if (!fetchedFrom) return { value, figure: { ...whole, id } }
  // Hosts add scripts to HTML files, and take the extension off their addresses.
  const url = assetUrl(fetchedFrom.url, emit(fetchedFrom.dir, 'figure', 'json', JSON.stringify(whole.html)))
  const empty: Element = {
    ...tree,
    properties: { className: tree.properties.className, ariaBusy: 'true' },
    children: [{ ...view, children: [spaceFor(svg)] }, ...caption],
  }
  return { value, figure: { value, head, html: toHtml(empty), id, url } }
}

/** Takes the room that the SVG will, so that the page does not jump, or miss its anchor, when that arrives. */
function spaceFor({ properties }: Element): Element {
  const [width, height] = [Number(properties.width), Number(properties.height)]
  const style = `width:${width}px;max-width:100%;min-width:${width * SMALLEST_SCALE}px;aspect-ratio:${width}/${height}`
  return { type: 'element', tagName: 'div', properties: { style }, children: [] }
}

export function headTagOf({ tagName, properties, children: [child] }: Element): HeadTag {
  const attributes = Object.entries(properties).map(([name, value]) => [find(html, name).attribute, String(value)])
  return { tagName, attributes: Object.fromEntries(attributes), ...(child?.type === 'text' && { text: child.value }) }
}
