import { hash } from 'node:crypto'
import { parse } from 'acorn'
import type { Element, ElementContent } from 'hast'
import { find, html } from 'property-information'

/** An element in MDX's tree that the site's `mdx-components` cannot replace. */
function jsx(name: string, props: object): ElementContent {
  const value = `...${JSON.stringify(props)}`
  const estree = parse(`({${value}})`, { ecmaVersion: 'latest' })
  const attributes = [{ type: 'mdxJsxExpressionAttribute', value, data: { estree } }]
  const node = { type: 'mdxJsxFlowElement', name, attributes, children: [], data: { _mdxExplicitJsx: true } }
  return node as unknown as ElementContent
}

/** React never looks inside, so the client loader may draw there before or after hydration. */
export const figureJsx = (figure: string): ElementContent =>
  jsx('div', { dangerouslySetInnerHTML: { __html: figure }, suppressHydrationWarning: true })

/**
 * React 19 moves an `async` script, and a style with a `precedence`, to the head, once for the whole visit.
 * Only such a script runs after a move by `<Link>`.
 */
export function resourceJsx({ tagName, properties, children }: Element): ElementContent {
  const { defer: _, ...kept } = properties
  const props = Object.fromEntries(
    Object.entries(kept).map(([name, value]) => [find(html, name).attribute, [value].flat().join(' ')]),
  )
  if (tagName === 'script') return jsx(tagName, { ...props, async: true })
  const moved = { precedence: 'mermaid-press' }
  if (tagName === 'link') return jsx(tagName, { ...props, ...moved })
  const css = children.map((child) => (child.type === 'text' ? child.value : '')).join('')
  // A style that is moved loses its nonce.
  const place = props.nonce ? {} : { ...moved, href: `mermaid-press-${hash('sha256', css).slice(0, 10)}` }
  return jsx(tagName, { ...props, ...place, children: css })
}
