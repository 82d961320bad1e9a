import { baselineOffset as offsetOf } from '@mermaid-press/graphics'
import type { VerticalMetrics } from '@mermaid-press/typefaces'
import { styleOf } from '../css/cascade.ts'
import type { Element } from '../dom/element.ts'

/** How far below its stated position the text's alphabetic baseline lies. */
export function baselineOffset(element: Element, metrics: VerticalMetrics): number {
  const style = styleOf(element)
  const aligned = element.localName === 'text' ? 'auto' : style.get('alignment-baseline')
  return offsetOf(/^(auto|baseline)$/.test(aligned) ? style.get('dominant-baseline') : aligned, metrics)
}
