import { BACKDROPS, type Mode, onlyClass } from '@mermaid-press/figure'
import { plainColors } from '@mermaid-press/viewer'

/** The rules in at-rules are those that follow the mode and the page. */
function conditionalRules(rules: CSSRuleList, isConditional = false): CSSStyleRule[] {
  return [...rules].flatMap((rule) => {
    if (rule instanceof CSSConditionRule) return conditionalRules(rule.cssRules, true)
    return isConditional && rule instanceof CSSStyleRule ? [rule] : []
  })
}

/**
 * A drawing in the page, on its background, with the colours that it has on screen. The converter reads only the light
 * mode's rules and each element's own style, so the rest is written into that style.
 */
export function svgAsShown(svg: SVGSVGElement, mode: Mode): string {
  const copy = svg.cloneNode(true) as SVGSVGElement
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(svg.querySelector('style')?.textContent ?? '')
  for (const { selectorText, style } of conditionalRules(sheet.cssRules)) {
    if (!selectorText.startsWith('.')) continue
    const copies = copy.querySelectorAll(selectorText)
    for (const [index, element] of svg.querySelectorAll(selectorText).entries()) {
      const computed = getComputedStyle(element)
      const values = Array.from(style, (name) => `${name}:${plainColors(computed.getPropertyValue(name))}`)
      copies[index]?.setAttribute('style', [element.getAttribute('style') ?? [], values].flat().join(';'))
    }
  }
  for (const other of copy.querySelectorAll(`.${onlyClass(mode === 'dark' ? 'light' : 'dark')}`)) other.remove()
  for (const own of copy.querySelectorAll(`.${onlyClass(mode)}`)) own.classList.remove(onlyClass(mode))

  const { x, y, width, height } = svg.viewBox.baseVal
  const ground = document.createElementNS(svg.namespaceURI, 'rect')
  for (const [name, value] of Object.entries({ x, y, width, height, fill: BACKDROPS[mode] })) {
    ground.setAttribute(name, String(value))
  }
  copy.prepend(ground)
  return new XMLSerializer().serializeToString(copy)
}
