import type { Press } from '@mermaid-press/host'
import type { Element } from 'hast'
import { toHtml } from 'hast-util-to-html'
import { find, html } from 'property-information'
import type { HeadTag, Props } from './theme/contract.ts'
import { SMALLEST_WIDTH, VIEW_CLASS } from './theme/markup.ts'

/** Given `emitter`, an inline SVG goes to one of its files and stays out of the props. */
export function propsOf(tree: Element, isInline: boolean, head: HeadTag[], emitter: Press | undefined): Props {
  const value = String(tree.properties.dataSource)
  if (!isInline) return { value, figure: { value, head, html: toHtml(tree) } }

  const view = elementsIn(tree).find(({ properties }) => String(properties.className) === VIEW_CLASS) as Element
  const svgs = elementsIn(view)
  svgs.forEach(keepDescriptionFromSearch)
  const ids = svgs.map(({ properties }) => String(properties.id))
  const whole = toHtml(tree, { closeEmptyElements: true })
  if (!emitter) return { value, figure: { value, head, html: whole, ids } }
  // Hosts add scripts to HTML files, and take the extension off their addresses.
  const url = emitter.emitAsset('figure', 'json', JSON.stringify(whole))
  view.children = svgs.map(spaceFor)
  const { className, dataNarrow, style } = tree.properties
  const empty: Element = { ...tree, properties: { className, dataNarrow, style, ariaBusy: 'true' } }
  return { value, figure: { value, head, html: toHtml(empty), ids, url } }
}

/**
 * Docusaurus leaves a `<style>` of `Head` out of a page's HTML, so the figure brings it along. Without that, a phone
 * would get the wide drawing until the page had hydrated, and for good with scripts off.
 */
export function withStyles({ value, figure }: Props, resources: Element[]): Props {
  const styles = toHtml(resources.filter(({ tagName }) => tagName === 'style'))
  return { value, ...(figure && { figure: { ...figure, html: styles + figure.html } }) }
}

const elementsIn = ({ children }: Element): Element[] => children.filter((child) => child.type === 'element')

/** Local search plugins index all the text of a page. A screen reader also takes a description from an attribute. */
function keepDescriptionFromSearch(svg: Element): void {
  const description = elementsIn(svg).find(({ tagName }) => tagName === 'desc')
  const [text] = description?.children.splice(0) ?? []
  // A `desc` may not have a name of its own, but `aria-describedby` also reads from what is hidden.
  if (description && text?.type === 'text')
    Object.assign(description.properties, { ariaHidden: 'true', ariaLabel: text.value })
}

/** Takes the room that the SVG will, so that the page does not jump, or miss its anchor, when that arrives. */
function spaceFor({ properties: { className, width, height } }: Element): Element {
  const style = `width:${width}px;max-width:100%;min-width:calc(${SMALLEST_WIDTH});aspect-ratio:${width}/${height}`
  return { type: 'element', tagName: 'div', properties: { className, style }, children: [] }
}

export function headTagOf({ tagName, properties, children: [child] }: Element): HeadTag {
  const attributes = Object.entries(properties).map(([name, value]) => [find(html, name).attribute, String(value)])
  return { tagName, attributes: Object.fromEntries(attributes), ...(child?.type === 'text' && { text: child.value }) }
}
