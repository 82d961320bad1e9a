import { type Item, imageItem as imageOf, linked as linkOf } from '@mermaid-press/drawing'
import type { Element } from '../headless/index.ts'

export const linked = (anchor: Element | null, children: Item[]): Item[] =>
  linkOf(anchor ? (name) => anchor.getAttribute(name) : undefined, children)

export const imageItem = (image: Element, box: Item['attributes']): Item[] =>
  imageOf((name) => image.getAttribute(name), box)
