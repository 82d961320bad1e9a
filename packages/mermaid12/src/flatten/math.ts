import { type Item, item } from '@mermaid-press/drawing'
import { type Element, geometryOf, isElement, isText, styleOf } from '../headless/index.ts'
import { colorOf } from './paint.ts'

const MATH =
  /^(math|semantics|m(i|n|o|s|text|space|row|frac|sqrt|root|style|padded|phantom|sub|sup|subsup|under|over|underover|table|tr|td))$/
const HTML = /^(div|span|p|br|b|strong|i|em)$/
const MATH_ATTRIBUTES =
  /^(display|displaystyle|mathvariant|scriptlevel|stretchy|fence|separator|accent|accentunder|linethickness|[lr]space|(min|max)size|width|height|depth|voffset|column(align|spacing)|rowspacing)$/
const LAYOUT = ['display', 'white-space', 'line-height', 'text-align', 'align-items', 'justify-content']

/** Only a browser lays out MathML, so a label with math, which only the browser engine draws, stays HTML. */
export function mathItem(holder: Element): Item {
  return item('foreignObject', { attributes: geometryOf(holder), children: childrenOf(holder) })
}

function childrenOf(parent: Element): Item[] {
  return parent.childNodes.flatMap((node) => {
    if (isText(node)) return [item('', { text: node.data })]
    if (!isElement(node)) return []
    const { localName: tag } = node
    if (MATH.test(tag)) {
      const kept = [...node.attributeMap].filter(([name]) => MATH_ATTRIBUTES.test(name))
      const namespace = tag === 'math' ? { xmlns: 'http://www.w3.org/1998/Math/MathML' } : undefined
      const style: Item['style'] = tag === 'math' ? { 'font-family': 'math' } : {}
      return [
        item(tag, { attributes: { ...namespace, ...Object.fromEntries(kept) }, style, children: childrenOf(node) }),
      ]
    }
    if (!HTML.test(tag)) return []
    const computed = styleOf(node)
    const style = {
      font: `${computed.get('font-style')} ${computed.get('font-weight')} ${computed.fontSize}px ${computed.font.families}`,
      ...Object.fromEntries(LAYOUT.map((name) => [name, computed.get(name)])),
      ...{ margin: '0', color: computed.get('color'), 'background-color': colorOf(computed, 'background-color') },
    }
    return [item(tag, { attributes: { xmlns: 'http://www.w3.org/1999/xhtml' }, style, children: childrenOf(node) })]
  })
}
