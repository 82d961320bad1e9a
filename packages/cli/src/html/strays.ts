import type { Fence, Problem } from '@mermaid-press/host'
import type { Tag, Tree } from '@mermaid-press/html'
import { keyOf, type SourceFence } from './sources.ts'

const NOT_PROSE = ['head', 'pre', 'script', 'style', 'svg', 'textarea']

const STRAY = {
  severity: 'warning',
  rule: 'fence',
  message: 'The site’s generator did not take this for a fence, so the page shows its text',
  hint: 'MkDocs takes meta in braces, as in ```{ .mermaid title="…" }, and needs pymdownx.superfences for a nested fence',
} as const

/** Warns of each of a page's fences that became a paragraph or inline code, and so cannot be drawn. */
export function strayFences(own: SourceFence[], drawn: (Fence | undefined)[], tree: Tree): Problem[] {
  const missing = own.filter((fence) => fence.isMermaid && !drawn.includes(fence))
  if (missing.length === 0) return []
  const prose = keyOf(proseOf(tree)).replaceAll('~', '`')
  return missing
    .filter((fence) => prose.includes(openingOf(fence)))
    .map(({ page, line, column }) => ({ ...STRAY, path: page.path, line, column }))
}

/** Only the first two lines, since the generator may have read the rest as Markdown. */
function openingOf({ page, start, end, source }: SourceFence): string {
  const firstLine = (text: string): string => /.*/.exec(text.trimStart())?.[0] ?? ''
  return keyOf(firstLine(page.text.slice(start, end)) + firstLine(source))
    .replaceAll('~', '`')
    .replace(/^`+/, '`')
}

/** The text outside blocks of code, with inline code back in its backticks. */
function proseOf(parent: Tag | Tree): string {
  const parts = parent.children.map((child) => {
    if (!('attribs' in child)) return child.type === 'text' ? child.data : ''
    if (NOT_PROSE.includes(child.name)) return ''
    return child.name === 'code' ? `\`${proseOf(child)}\`` : proseOf(child)
  })
  return parts.join('')
}
