import type { Element, ElementContent, Properties } from 'hast'

export function element(tagName: string, properties: Properties, ...content: (ElementContent | string)[]): Element {
  const children = content.map((value): ElementContent => (typeof value === 'string' ? { type: 'text', value } : value))
  return { type: 'element', tagName, properties, children }
}

/** HTML of our own making, which is written out as it is. */
export const trusted = (value: string): ElementContent => ({ type: 'raw', value })
