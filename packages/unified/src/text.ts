import type { Element, ElementContent } from 'hast'

export function classesOf({ properties }: Element): string[] {
  // Shiki writes `class` where hast has `className`.
  const classes = properties.className ?? properties.class ?? []
  return (Array.isArray(classes) ? classes : String(classes).split(' ')).map((name) => String(name).toLowerCase())
}

/** The text of a code block, highlighted or not, without the line end that Markdown adds. */
export function sourceOf(block: Element): string {
  return textOf(block).replace(/\r?\n$/, '')
}

function textOf(node: ElementContent): string {
  if (node.type !== 'element') return node.type === 'text' ? node.value : ''
  return node.tagName === 'br' ? '\n' : node.children.map(textOf).join('')
}
