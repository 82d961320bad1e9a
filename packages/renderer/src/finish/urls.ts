import type { Element } from '@mermaid-press/headless'
import { type Item, item } from './item.ts'

const urlOf = (element: Element): string =>
  (element.getAttribute('href') ?? element.getAttribute('xlink:href') ?? element.getAttribute('src') ?? '').trim()

/** As a browser would read it, with a relative address counted as a web one. */
const schemeOf = (url: string): string => URL.parse(url, 'https://site.invalid/')?.protocol ?? ''

/** The children inside a link, or bare if its address could run anything. */
export function linked(anchor: Element | null, children: Item[]): Item[] {
  const href = anchor ? urlOf(anchor) : ''
  if (!href || children.length === 0 || !/^(https?|mailto|tel):$/.test(schemeOf(href))) return children
  const target = anchor?.getAttribute('target')
  const opens = target && /^_(blank|top|parent)$/.test(target) ? { target, rel: 'noopener' } : undefined
  return [item('a', { attributes: { href, ...opens }, children })]
}

export function imageItem(image: Element, { x = 0, y = 0, width = 0, height = 0 }: Item['attributes']): Item[] {
  const href = urlOf(image)
  if (!href || !(/^https?:$/.test(schemeOf(href)) || /^data:image\/[\w+.-]+[;,]/.test(href))) return []
  const fit = image.getAttribute('preserveAspectRatio') ?? ''
  const attributes = { x, y, ...(width && { width }), ...(height && { height }), href }
  return [
    item('image', { attributes: /^[\w ]+$/.test(fit) ? { ...attributes, preserveAspectRatio: fit } : attributes }),
  ]
}
