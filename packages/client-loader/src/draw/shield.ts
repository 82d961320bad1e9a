/** Weighs as much as two ids, and matches anything. */
const WEIGHT = ':not(#_#_)'

const sheets = new Map<Element, CSSStyleSheet>()

/**
 * Gives the page a copy of a finished SVG's rules, in the one way that every content security policy allows. A reset
 * in it outweighs the page's rules, and the drawing's own outweigh the reset. The style element stays, for whoever
 * saves the SVG.
 */
export function shield(svg: SVGSVGElement): void {
  const root = `#${svg.id}${WEIGHT}`
  // revert-layer keeps presentation attributes, which hold the geometry.
  const reset =
    `${root}{all:initial;display:block;margin:auto;color-scheme:inherit;visibility:inherit;pointer-events:inherit}` +
    `${root} *{all:revert-layer;transition:none!important}`
  const own = svg.querySelector('style')?.textContent ?? ''
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(reset + own.replace(new RegExp(`#${svg.id}(?![\\w-])`, 'g'), root))

  const unused = new Set<CSSStyleSheet>()
  for (const [other, itsSheet] of sheets) if (!other.isConnected && sheets.delete(other)) unused.add(itsSheet)
  sheets.set(svg, sheet)
  document.adoptedStyleSheets = [...document.adoptedStyleSheets.filter((each) => !unused.has(each)), sheet]
}
