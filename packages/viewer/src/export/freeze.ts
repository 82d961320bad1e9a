import { plainColors } from './colors.ts'

type Styled = Element & ElementCSSInlineStyle

/** What every SVG tool reads as an attribute. */
const PRESENTATION =
  /^(fill|stroke|marker-|stop-|flood-|opacity|mask|clip-|text-(anchor|dec)|font-(family|size|style|weight)$)/
const OPACITY_OF: Record<string, string> = {
  fill: 'fill-opacity',
  stroke: 'stroke-opacity',
  'stop-color': 'stop-opacity',
  'flood-color': 'flood-opacity',
}
const MOTION_OR_MODE = /^(--|animation|transition|color-scheme)/
/** All that the root passes on. The rest of its style is about its place in a page. */
const INHERITED = /^(fill|stroke|color$|font-(family|size|style|weight)$|direction|white-space|text-wrap)/
/** What a site's own rules are likely to set. All are inherited. */
const SITE_PROPERTIES = {
  svg: 'fill fill-opacity stroke stroke-opacity stroke-width stroke-dasharray font-family font-size font-style font-weight',
  html: 'color font-style font-weight',
}

/**
 * A copy of an SVG in the page with no style sheet: each element holds the values that it has on screen. So nothing
 * in it depends on the colour scheme, the page's variables, or how much CSS a tool knows.
 */
export function freeze(svg: SVGSVGElement): SVGSVGElement {
  const copy = svg.cloneNode(true) as SVGSVGElement
  const copies = [copy, ...copy.querySelectorAll<Styled>('*')]
  const named = propertiesSet(svg)
  copy.style.cssText = ''
  // The drawing for phones is hidden wherever the page's CSS is absent.
  copy.removeAttribute('display')
  delete copy.dataset.css
  for (const [index, [element, names]] of [...named].entries()) {
    const computed = getComputedStyle(element)
    const all = element === svg ? names : [...names, ...setByPage(element, computed)]
    const wanted = [...all].filter((name) => (element === svg ? INHERITED.test(name) : !MOTION_OR_MODE.test(name)))
    write(copies[index] as Styled, wanted, computed)
  }
  for (const style of copy.querySelectorAll('style')) style.remove()
  return copy
}

/** For each element in document order, the properties that the drawing sets on it. */
function propertiesSet(svg: SVGSVGElement): Map<Element, Set<string>> {
  const named = new Map<Element, Set<string>>()
  for (const element of [svg, ...svg.querySelectorAll<Styled>('*')]) {
    const painted = Object.keys(OPACITY_OF).filter((name) => element.hasAttribute(name))
    named.set(element, new Set([...painted, ...(element.style ?? []), ...(element === svg ? ['color'] : [])]))
  }
  const visit = (rule: CSSRule): void => {
    if (rule instanceof CSSConditionRule || rule instanceof CSSLayerBlockRule) [...rule.cssRules].forEach(visit)
    if (!(rule instanceof CSSStyleRule)) return
    const { selectorText, style } = rule
    for (const element of [...svg.querySelectorAll(selectorText), ...(svg.matches(selectorText) ? [svg] : [])]) {
      for (const name of style) {
        const inheritsAnyway = element instanceof SVGElement && !element.hasAttribute(name)
        if (!inheritsAnyway || style.getPropertyValue(name) !== 'inherit') named.get(element)?.add(name)
      }
    }
  }
  // A content security policy may have left the style elements themselves without a sheet, or had the host move
  // their rules to a file and to `data-css`.
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(svg.dataset.css ?? Array.from(svg.querySelectorAll('style'), (style) => style.textContent).join(''))
  for (const rule of sheet.cssRules) visit(rule)
  return named
}

/** The page's style sheets may be unreadable, so its rules are told by their effect. */
function setByPage(element: Element, computed: CSSStyleDeclaration): string[] {
  const inherited = getComputedStyle(element.parentElement as Element)
  const names = SITE_PROPERTIES[element instanceof SVGElement ? 'svg' : 'html']
    .split(' ')
    .filter(
      (name) => element.hasAttribute(name) || computed.getPropertyValue(name) !== inherited.getPropertyValue(name),
    )
  return computed.opacity === '1' ? names : [...names, 'opacity']
}

function write(element: Styled, names: string[], computed: CSSStyleDeclaration): void {
  const isSvg = element instanceof SVGElement
  const values = new Map(names.map((name) => [name, plainColors(computed.getPropertyValue(name))]))
  if (isSvg) speakPlainSvg(values, computed)
  for (const [name, value] of values) {
    if (isSvg && PRESENTATION.test(name)) {
      element.style.removeProperty(name)
      element.setAttribute(name, value.replace(/^url\("(#.*)"\)/, 'url($1)'))
    } else element.style.setProperty(name, value)
  }
}

/** Turns what only browsers read into SVG 1.1: colours with an alpha, and the parts of newer shorthands. */
function speakPlainSvg(values: Map<string, string>, computed: CSSStyleDeclaration): void {
  for (const [paint, opacity] of Object.entries(OPACITY_OF)) {
    if (!values.has(paint) && !values.has(opacity)) continue
    const color = plainColors(computed.getPropertyValue(paint))
    const [, channels, alpha = 1] = /^rgba\((.*), (.*)\)$/.exec(color) ?? []
    values.set(paint, channels ? `rgb(${channels})` : color)
    values.set(opacity, String(Number(alpha) * Number(computed.getPropertyValue(opacity))))
  }
  for (const [name, value] of [...values]) {
    const [, shorthand, part] = /^(mask|text-decoration)-(?!type)(.*)/.exec(name) ?? []
    if (!shorthand) continue
    values.delete(name)
    if ((part === 'image' || part === 'line') && value !== 'none') values.set(shorthand, value)
  }
}
