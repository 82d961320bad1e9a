import { STAGE_CLASS } from './stage.ts'

/** Weighs as much as two ids, and matches anything. */
const WEIGHT = ':not(#_#_)'
/** What the site styles on purpose: Font Awesome's icons and KaTeX. */
const LEFT_ALONE = ':where(:not(i[class*=fa-],.katex,.katex *))'

/** Mermaid measures some text in an SVG that it puts at the end of the body for a moment. */
export const MEASURING_CSS =
  `.${STAGE_CLASS}~svg${WEIGHT}{all:initial;position:fixed}` +
  `.${STAGE_CLASS}~svg${WEIGHT} *{all:revert-layer}.${STAGE_CLASS}${WEIGHT}>div{all:revert}`

// revert-layer keeps presentation attributes; revert also undoes the site's layered rules, and suits HTML.
const reset = (id: string): string =>
  `#${id}${WEIGHT}{all:initial;display:block;margin:auto;color:inherit;visibility:inherit;pointer-events:inherit;overflow:hidden}` +
  `#${id}${WEIGHT} ${LEFT_ALONE}{all:revert-layer;transition:none!important}` +
  `#${id}${WEIGHT} :where(foreignObject :not(svg,foreignObject svg *,img,font,table,td,th))${LEFT_ALONE}{all:revert}` +
  `#${id}${WEIGHT} :where(a)${LEFT_ALONE}::after{content:none}`

const adopted = new Map<Element, { sheet: CSSStyleSheet; drop: () => void }>()

/** Adds CSS to the page in the one way that every content security policy allows. Returns its undoing. */
export function adopt(css: string, sheet = new CSSStyleSheet()): () => void {
  sheet.replaceSync(css)
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet]
  return () => {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet)
  }
}

/** Drops the sheets of drawings that have left the page. */
export function releaseStyles(): void {
  for (const [svg, { drop }] of adopted) if (!svg.isConnected && adopted.delete(svg)) drop()
}

export const sheetOf = (svg: Element): CSSStyleSheet | undefined => adopted.get(svg)?.sheet

export function allRules({ cssRules }: { cssRules: CSSRuleList }): CSSRule[] {
  return [...cssRules].flatMap((rule) => [rule, ...(rule instanceof CSSGroupingRule ? allRules(rule) : [])])
}

/**
 * Shields a drawing from the page's CSS: a reset outweighs the page's rules, and a copy of the drawing's own rules
 * outweighs the reset. The style element stays, for whoever saves the SVG.
 */
export function applyStyles(svg: SVGSVGElement): void {
  const styles = [...svg.querySelectorAll('style')]
  if (styles.length === 0) return
  renameAnimations(svg, styles)
  const sheet = new CSSStyleSheet()
  adopted.get(svg)?.drop()
  adopted.set(svg, { sheet, drop: adopt(reset(svg.id) + styles.map((style) => style.textContent).join(''), sheet) })
  for (const rule of allRules(sheet)) {
    if (rule instanceof CSSStyleRule && !rule.selectorText.includes(WEIGHT)) {
      rule.selectorText = rule.selectorText.replace(new RegExp(`#${svg.id}(?![\\w-])`, 'g'), `$&${WEIGHT}`)
    }
  }
}

/** Names of keyframes are global, and Mermaid's `dash` is one that many a site's spinner has too. */
function renameAnimations(svg: SVGSVGElement, styles: Element[]): void {
  const rename = (css: string): string =>
    css.replace(/(@keyframes\s+|animation(?:-name)?\s*:(?:[^;}]*\s)?)dash(?![\w-])/g, '$1mermaid-press-dash')
  for (const style of styles) style.textContent = rename(style.textContent)
  for (const { style } of svg.querySelectorAll<SVGElement>('[style*=dash]')) style.cssText = rename(style.cssText)
}
