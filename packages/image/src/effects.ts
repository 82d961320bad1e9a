import { parseColor } from '@mermaid-press/graphics'
import { descendantsOf, type Shape } from './shape.ts'

/** The PDF library knows no filters or blending. Mermaid counts on two such effects, and both can be had without. */
export function imitateEffects(root: Shape): void {
  for (const element of descendantsOf(root)) {
    const [, factor] = /^brightness\(([\d.]+%?)\)$/.exec(element.attributes.filter ?? '') ?? []
    if (factor) brighten(element, Number.parseFloat(factor) / (factor.endsWith('%') ? 100 : 1))
    liftLabels(element)
    if (element.attributes['clip-path'] && element.tag !== 'g') clipAsGroup(element)
  }
}

/** The library makes a soft mask of a clip, and viewers that draw with Cairo apply one to a group but not to a line. */
function clipAsGroup(element: Shape): void {
  const { 'clip-path': clip = '', transform, ...own } = element.attributes
  const attributes = { 'clip-path': clip, ...(transform && { transform }) }
  Object.assign(element, { tag: 'g', attributes, children: [{ ...element, attributes: own }] })
}

function brighten(element: Shape, factor: number): void {
  for (const { attributes } of descendantsOf(element)) {
    for (const name of ['fill', 'stroke']) {
      const color = parseColor(attributes[name] ?? '')
      const channels = color?.slice(0, 3).map((channel) => Math.min(255, Math.round(channel * factor)))
      if (color) attributes[name] = `rgba(${channels},${color[3]})`
    }
  }
}

/** A Sankey diagram's bands lie over its labels, and leave them dark only by multiplying. */
function liftLabels(parent: Shape): void {
  const holds = (child: Shape | string, test: (each: Shape) => boolean): boolean =>
    typeof child !== 'string' && descendantsOf(child).some(test)
  const isLabel = (child: Shape | string): boolean => holds(child, ({ tag }) => tag === 'text')
  if (!parent.children.some((child) => holds(child, ({ attributes }) => 'style' in attributes))) return
  parent.children = [...parent.children.filter((child) => !isLabel(child)), ...parent.children.filter(isLabel)]
}
