import { styleOf } from '../css/cascade.ts'
import type { Element } from '../dom/element.ts'
import type { VerticalMetrics } from '../text/font.ts'

/** How far below its stated position the text's alphabetic baseline lies. */
export function baselineOffset(element: Element, { ascent, descent, xHeight }: VerticalMetrics): number {
  const style = styleOf(element)
  const aligned = element.localName === 'text' ? 'auto' : style.get('alignment-baseline')
  switch (/^(auto|baseline)$/.test(aligned) ? style.get('dominant-baseline') : aligned) {
    case 'middle':
      return xHeight / 2
    case 'central':
      return (ascent - descent) / 2
    case 'hanging':
      return ascent * 0.8
    case 'mathematical':
      return ascent / 2
    case 'text-before-edge':
    case 'before-edge':
      return ascent
    case 'text-after-edge':
    case 'after-edge':
    case 'ideographic':
      return -descent
    default:
      return 0
  }
}
