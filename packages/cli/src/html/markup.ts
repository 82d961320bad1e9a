import { SOURCE_CLASS } from '@mermaid-press/client-loader'
import type { Element } from 'hast'
import { toHtml } from 'hast-util-to-html'
import { visitParents } from 'unist-util-visit-parents'

/**
 * A figure as it goes into a finished page. The page's style and script go inside its first figure, since a theme
 * that moves between pages in place, as Material can, brings over their content but not their head.
 */
export function markupOf(tree: Element, isClient: boolean, id: string | undefined, resources: Element[]): string {
  if (id) tree.properties.id = id
  tree.children.unshift(...resources)
  // Material takes over every `pre.mermaid`, and fetches a Mermaid of its own for it.
  visitParents(tree, 'element', ({ tagName, properties }) => {
    if (tagName === 'pre' && isClient) properties.className = [SOURCE_CLASS]
  })
  return toHtml(tree)
}

/** For a page that a browser may read in another encoding. */
export const asAscii = (html: string): string =>
  html.replace(/\P{ASCII}/gu, (character) => `&#${character.codePointAt(0)};`)
