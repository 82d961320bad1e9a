import { metricsOf, textWidth } from '@mermaid-press/typefaces'
import { styleOf } from '../css/cascade.ts'
import type { Element } from '../dom/element.ts'
import type { TextFragment } from './fragments.ts'

const BULLETS: Record<string, string> = { disc: '•', circle: '◦', square: '▪' }

function ordinal(item: Element): number {
  const list = item.parentElement
  const items = list?.children.filter(({ localName }) => localName === item.localName) ?? [item]
  return (Number.parseInt(list?.getAttribute('start') ?? '', 10) || 1) + items.indexOf(item)
}

/** The bullet or number that hangs to the left of a list item's first line. */
export function listMarker(element: Element, baseline: number | undefined): TextFragment[] {
  const style = styleOf(element)
  const type = style.get('list-style-type')
  if (type === 'none' || baseline === undefined) return []
  const { ascent, descent } = metricsOf(style.font)
  const text = BULLETS[type] ?? `${ordinal(element)}.`
  const width = textWidth(text, style.font)
  // Browsers draw a bullet as a shape, whose middle is this far from the text.
  const x = type in BULLETS ? -(7 + ascent / 2) - width / 2 : -textWidth(`${text} `, style.font)
  return [{ kind: 'text', element, text, x, y: baseline - ascent, width, height: ascent + descent, ascent }]
}
