import { split } from '@mermaid-press/graphics'
import { OPEN } from './parts.ts'
import { allRules, sheetOf } from './styles.ts'

/**
 * Lets the page's `.urgent rect { … }` reach the shapes that `markParts` left open. They get Mermaid's rules from a
 * cascade layer, which any rule of the page outweighs. A reset that weighs one class keeps out `rect { … }`.
 */
export function openToPage(svg: Element): void {
  const sheet = sheetOf(svg)
  if (!sheet || !svg.querySelector(`[${OPEN}]`)) return
  const shielded = (selector: string): string =>
    selector.includes('::') ? selector : `${selector}:where(:not([${OPEN}]))`
  for (const rule of allRules(sheet)) {
    if (rule instanceof CSSStyleRule) rule.selectorText = split(rule.selectorText, ',').map(shielded).join()
  }
  for (const style of svg.querySelectorAll('style')) {
    style.textContent = `@layer{${style.textContent}}`
    sheet.insertRule(style.textContent, sheet.cssRules.length)
  }
  sheet.insertRule(`:where(#${svg.id}) [${OPEN}]{all:revert-layer}`)
}
