import { type Item, item } from '../item.ts'

/** Gives the value of an element's attribute. */
export type AttributeReader = (name: string) => string | null | undefined

const urlOf = (attribute: AttributeReader): string =>
  (attribute('href') ?? attribute('xlink:href') ?? attribute('src') ?? '').trim()

/** As a browser would read it, with a relative address counted as a web one. */
function schemeOf(url: string): string {
  try {
    return new URL(url, 'https://site.invalid/').protocol
  } catch {
    return ''
  }
}

/** The children inside a link, or bare if its address could run anything. */
export function linked(anchor: AttributeReader | undefined, children: Item[]): Item[] {
  const href = anchor ? urlOf(anchor) : ''
  if (!href || children.length === 0 || !/^(https?|mailto|tel):$/.test(schemeOf(href))) return children
  const target = anchor?.('target')
  const opens = target && /^_(blank|top|parent)$/.test(target) ? { target, rel: 'noopener' } : undefined
  return [item('a', { attributes: { href, ...opens }, children })]
}

export function imageItem(image: AttributeReader, { x = 0, y = 0, width = 0, height = 0 }: Item['attributes']): Item[] {
  const href = urlOf(image)
  if (!href || !(/^https?:$/.test(schemeOf(href)) || /^data:image\/[\w+.-]+[;,]/.test(href))) return []
  const fit = image('preserveAspectRatio') ?? ''
  const attributes = { x, y, ...(width && { width }), ...(height && { height }), href }
  return [
    item('image', { attributes: /^[\w ]+$/.test(fit) ? { ...attributes, preserveAspectRatio: fit } : attributes }),
  ]
}
