import { parseBlocks, parseColor, split } from '@mermaid-press/graphics'
import { resolveMarkers } from './markers.ts'
import { parseSvg, replaceAll, type Shape, shapesIn } from './shape.ts'

type Attributes = Shape['attributes']

/** The light mode of a finished SVG, in the attributes of SVG 1.1, which is all that converters can be trusted with. */
export function plainSvg(svg: string, warnings: Set<string>): Shape {
  const root = parseSvg(svg)
  const css = shapesIn(root).find(({ tag }) => tag === 'style')?.children[0]
  inlineStyles(root, classRules(String(css ?? '')))
  const { width = '', height = '', viewBox = '', 'aria-label': name = '' } = root.attributes
  root.attributes = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox, 'aria-label': name }
  resolveMarkers(root)
  replaceAll(root, 'foreignObject', () => {
    warnings.add('Math cannot go into a PNG or a PDF, and was left out.')
    return []
  })
  return root
}

function declarationsOf(css: string): Attributes {
  return Object.fromEntries(split(css, ';').map((each) => each.split(/:(.*)/s, 2)))
}

/** The renderer writes rules for single classes. What is in an at-rule is for the dark mode, the page or motion. */
function classRules(css: string): Map<string, Attributes> {
  const rules = new Map<string, Attributes>()
  for (const { prelude, body } of parseBlocks(css)) {
    const name = /^(?:#\S+ )?\.([\w-]+)$/.exec(prelude)?.[1]
    if (name) rules.set(name, { ...rules.get(name), ...declarationsOf(body) })
  }
  return rules
}

function inlineStyles(element: Shape, rules: Map<string, Attributes>): void {
  const { class: classes = '', style = '', ...own } = element.attributes
  const all: Attributes = Object.assign(
    own,
    ...classes.split(' ').map((name) => rules.get(name)),
    declarationsOf(style),
  )
  // The whole picture is scaled, and its lines with it.
  const { animation: _, 'vector-effect': __, 'mix-blend-mode': blend, ...attributes } = all
  for (const name of ['fill', 'stroke', 'stop-color', 'flood-color']) {
    const color = parseColor(attributes[name] ?? '')
    if (color) attributes[name] = color[3] < 1 ? `rgba(${color})` : `rgb(${color.slice(0, 3)})`
  }
  // In a PDF, filling what has no area draws a hairline.
  if (element.tag === 'line') attributes.fill = 'none'
  element.attributes = blend ? { ...attributes, style: `mix-blend-mode:${blend}` } : attributes
  for (const child of shapesIn(element)) inlineStyles(child, rules)
  const isDrawn = ({ tag, attributes }: Shape): boolean =>
    !/^(style|desc|title)$/.test(tag) && attributes.display !== 'none'
  element.children = element.children.filter((child) => typeof child === 'string' || isDrawn(child))
}
