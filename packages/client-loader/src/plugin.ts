import type { Options, ResolvedOptions } from '@mermaid-press/config'
import type { Element, Nodes, Root } from 'hast'
import { visitParents } from 'unist-util-visit-parents'
import { loaderElements, resolveForLoader } from './elements.ts'
import { SOURCE_CLASS } from './names.ts'

/**
 * A rehype plugin that adds the loader to each page with a `pre.mermaid` or `div.mermaid` element. The loader is a
 * small script that fetches Mermaid and draws those diagrams in the reader's browser. Here, `render` defaults to
 * `'client'`.
 *
 * @example
 * import clientLoader from 'mermaid-press/client-loader'
 *
 * processor.use(rehypeMermaidPre).use(clientLoader, { assets: { dir: 'public/assets', url: '/assets' } })
 */
export default function rehypeClientLoader(options: Options = {}): (tree: Root) => undefined {
  const resolved = resolveForLoader(options)
  return (tree) => void addLoader(tree, resolved)
}

/** Adds the loader to a fragment or a whole document, unless it has no diagram to draw or has the loader already. */
export function addLoader(tree: Root, resolved: ResolvedOptions): void {
  const elements: Element[] = []
  visitParents(tree, 'element', (element) => void elements.push(element))
  const diagrams = elements.filter(isDiagram)
  if (diagrams.length === 0) return
  for (const { properties } of diagrams) Object.assign(properties, UNINDEXED)
  if (elements.some(({ properties }) => properties.dataMermaidPress === 'loader')) return

  const byName = (name: string): Element | undefined => elements.find(({ tagName }) => tagName === name)
  const versions = elements
    .filter(({ tagName }) => tagName === 'figure')
    .map(({ properties }) => properties.dataVersion)
  const added = loaderElements(resolved, diagrams.map(textOf), versions)
  const body = byName('body') ?? tree
  body.children.push(...added.filter(({ tagName }) => tagName === 'script'))
  // The styles must come before the diagrams, or their source would show for a moment.
  const styles = added.filter(({ tagName }) => tagName !== 'script')
  const head = byName('head')
  if (head) head.children.push(...styles)
  else body.children.splice(body.children.findIndex(({ type }) => type === 'doctype') + 1, 0, ...styles)
}

/** How Pagefind, Material for MkDocs and Google's snippets are told to pass over an element. */
const UNINDEXED = { dataPagefindIgnore: 'all', dataSearchExclude: '', dataNosnippet: '' }

function isDiagram({ tagName, properties: { className } }: Element): boolean {
  const classes = Array.isArray(className) ? className : String(className).split(' ')
  return (tagName === 'pre' || tagName === 'div') && (classes.includes('mermaid') || classes.includes(SOURCE_CLASS))
}

function textOf(node: Nodes): string {
  if (node.type === 'text') return node.value
  return 'children' in node ? node.children.map(textOf).join('') : ''
}
