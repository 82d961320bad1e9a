import { parseBlocks, parseDeclarations, words } from '@mermaid-press/graphics'
import { descendantsOf, type Shape } from '../shape.ts'

/** resvg does not read CSS's `font`, which is how many charts size their text. Its parts are written out. */
export function expandFontShorthands(root: Shape): void {
  for (const element of descendantsOf(root)) {
    const { tag, attributes, children } = element
    if (attributes.style?.includes('font:')) attributes.style = expanded(attributes.style)
    const css = tag === 'style' ? children.join('') : ''
    if (!css.includes('font:')) continue
    // resvg passes over at-rules.
    const rules = parseBlocks(css).filter(({ prelude }) => !prelude.startsWith('@'))
    element.children = rules.map(({ prelude, body }) => `${prelude}{${expanded(body)}}`)
  }
}

const expanded = (css: string): string =>
  parseDeclarations(css)
    .flatMap(({ name, value }) => (name === 'font' ? words(value).flatMap(longhandOf) : `${name}:${value}`))
    .join(';')

function longhandOf(word: string): string[] {
  if (/^(italic|oblique)$/.test(word)) return [`font-style:${word}`]
  if (/^(bold|[1-9]00)$/.test(word)) return [`font-weight:${word}`]
  const [size] = /^[\d.]+(px|pt|em|%)/.exec(word) ?? []
  return size ? [`font-size:${size}`] : []
}
