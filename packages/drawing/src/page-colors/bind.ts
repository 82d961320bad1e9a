import type { Mode } from '@mermaid-press/figure'
import { parseColor, type Rgba, toHex } from '@mermaid-press/graphics'
import { COLOR_PROPERTY } from '../finish/fold.ts'
import { round } from '../finish/numbers.ts'
import type { Declarations, Item, Picture } from '../item.ts'
import { inMode } from './expressions.ts'
import type { PageColors } from './table.ts'

/** What a stand-in becomes in the page and away from it. Mermaid may have made it translucent. */
function valuesOf(colors: PageColors, paint: string, mode: Mode): { css: string; fallback: string } | undefined {
  const standIn = parseColor(paint)
  const found = colors.find(standIn)
  if (!found) return undefined
  const [red, green, blue, alpha] = found.fallback[mode]
  const opacity = (standIn as Rgba)[3]
  const css = inMode(found.css, mode)
  return {
    css: opacity < 1 ? `color-mix(in srgb,${css} ${round(opacity * 100, 0)}%,#0000)` : css,
    fallback: toHex([red, green, blue, alpha * opacity]),
  }
}

/** Without both modes, a drawing does not set the colour scheme by which `light-dark()` chooses. */
const variablesInMode = (variables: Declarations, mode: Mode): Declarations =>
  Object.fromEntries(Object.entries(variables).map(([name, css]) => [name, inMode(css, mode)]))

/** Changes a picture's stand-ins to their fallbacks, and has each follow the page. */
export function bindPicture(colors: PageColors, picture: Picture, mode: Mode, isOnlyMode: boolean): void {
  const variables: Declarations = {}
  const seen = new Set<Item>()
  const visit = (each: Item): void => {
    if (seen.has(each)) return
    seen.add(each)
    for (const [name, paint] of Object.entries(each.style)) {
      const values = COLOR_PROPERTY.test(name) && valuesOf(colors, paint, mode)
      if (!values) continue
      each.style = { ...each.style, [name]: values.fallback }
      each.switching = { ...each.switching, [name]: values.css }
    }
    for (const css of Object.values(each.switching ?? {})) colors.variablesFor(css, variables)
    for (const inner of [...each.children, ...Object.values(each.uses ?? {})]) visit(inner)
  }
  for (const each of picture.items) visit(each)
  picture.variables = isOnlyMode ? variablesInMode(variables, mode) : variables
}

const PLAIN_COLOR = /#[\da-f]{3,8}\b|rgba?\([\d\s.,]+\)/gi
const COLOR_ATTRIBUTES = ['fill', 'stroke', 'color', 'stop-color', 'flood-color']

/** Has the stand-ins of Mermaid's own SVG follow the page. */
export function bindElement(colors: PageColors, svg: SVGSVGElement, mode: Mode): void {
  const variables: Declarations = {}
  const bound = (text: string): string => {
    const css = text.replace(PLAIN_COLOR, (paint) => valuesOf(colors, paint, mode)?.css ?? paint)
    colors.variablesFor(css, variables)
    return css
  }
  for (const element of svg.querySelectorAll<SVGElement>('*')) {
    if (element.localName === 'style') element.textContent = bound(element.textContent)
    const inline = element.style?.cssText
    if (inline) element.style.cssText = bound(inline)
    for (const name of COLOR_ATTRIBUTES) {
      const value = element.getAttribute(name)
      if (value) element.setAttribute(name, bound(value))
    }
  }
  for (const [name, css] of Object.entries(variablesInMode(variables, mode))) svg.style.setProperty(name, css)
}
