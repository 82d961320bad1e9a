/** Weighs as much as two ids, and matches anything. */
const WEIGHT = ':not(#_#_)'

const sheets = new Map<Element, CSSStyleSheet>()

/** Selects what lies outside the nodes and links that have a class of their author's. */
function outsideAuthorClasses(svg: SVGSVGElement): string {
  const names = new Set([...svg.querySelectorAll('g[class],a[class]')].flatMap(({ classList }) => [...classList]))
  const classes = [...names].filter((name) => !name.startsWith(svg.id)).map((name) => `.${CSS.escape(name)}`)
  return classes.length > 0 ? `:where(:not(${classes},:is(${classes}) *))` : ''
}

/**
 * Gives the page a copy of a finished SVG's rules, in the one way that every content security policy allows. A reset
 * in it outweighs the page's rules, and the drawing's own outweigh the reset. What has a class of its author's is left
 * open to the page, as in a built drawing. The style element stays, for whoever saves the SVG.
 */
export function shield(svg: SVGSVGElement): void {
  const { id } = svg
  const root = `#${id}${WEIGHT}`
  const shielded = outsideAuthorClasses(svg)
  // revert-layer keeps presentation attributes, which hold the geometry.
  const reset =
    `${root}{all:initial;display:block;margin:auto;color-scheme:inherit;visibility:inherit;pointer-events:inherit}` +
    `${root} *${shielded}{all:revert-layer;transition:none!important}`
  const own = (svg.querySelector('style')?.textContent ?? '').replace(new RegExp(`#${id}(?![\\w-])`, 'g'), root)
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(
    reset + own.replace(new RegExp(`(?<! )\\.${id}_\\w+`, 'g'), (name) => `${name},${root} ${name}${shielded}`),
  )

  const unused = new Set<CSSStyleSheet>()
  for (const [other, itsSheet] of sheets) if (!other.isConnected && sheets.delete(other)) unused.add(itsSheet)
  sheets.set(svg, sheet)
  document.adoptedStyleSheets = [...document.adoptedStyleSheets.filter((each) => !unused.has(each)), sheet]
}
