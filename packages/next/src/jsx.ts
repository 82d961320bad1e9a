import { hash } from 'node:crypto'
import { parse } from 'acorn'
import type { Element, ElementContent } from 'hast'
import { toHtml } from 'hast-util-to-html'
import { find, html } from 'property-information'

/** An element in MDX's tree that the site's `mdx-components` cannot replace. */
function jsx(name: string, props: object): ElementContent {
  const value = `...${JSON.stringify(props)}`
  const estree = parse(`({${value}})`, { ecmaVersion: 'latest' })
  const attributes = [{ type: 'mdxJsxExpressionAttribute', value, data: { estree } }]
  const node = { type: 'mdxJsxFlowElement', name, attributes, children: [], data: { _mdxExplicitJsx: true } }
  return node as unknown as ElementContent
}

/**
 * React 19 moves an `async` script, and a style with a `precedence`, to the head, once for the whole visit.
 * Only such a script runs after a move by `<Link>`.
 */
function resourceJsx({ tagName, properties, children }: Element): ElementContent {
  const { defer: _, ...kept } = properties
  const props = Object.fromEntries(Object.entries(kept).map(([name, value]) => [find(html, name).attribute, value]))
  if (tagName === 'script') return jsx(tagName, { ...props, async: true })
  const css = children.map((child) => (child.type === 'text' ? child.value : '')).join('')
  const moved = { precedence: 'mermaid-press', href: `mermaid-press-${hash('sha256', css).slice(0, 10)}` }
  // A style that is moved loses its nonce.
  return jsx(tagName, { ...props, ...(!props.nonce && moved), children: css })
}

const isLink = ({ tagName }: Element): boolean => tagName === 'link'

/** React never looks inside the figure, so the client loader may draw there before or after hydration. */
export function figureJsx(figure: string, resources: Element[]): ElementContent[] {
  // A style sheet that React knows of is also fetched by every page that only links to this one.
  const dangerouslySetInnerHTML = { __html: toHtml(resources.filter(isLink)) + figure }
  const others = resources.filter((each) => !isLink(each)).map(resourceJsx)
  return [...others, jsx('div', { dangerouslySetInnerHTML, suppressHydrationWarning: true })]
}
