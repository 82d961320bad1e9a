import { existsSync } from 'node:fs'
import type { Fence } from '@mermaid-press/host'
import type { RootContent } from 'mdast'
import type { Site } from '../site.ts'

export interface Document {
  path: string | undefined
  /** What the processor parsed, which may lack the file's front matter. */
  parsed: string
  isMdx: boolean
}

/** The nodes that take the place of a document's Mermaid fences. */
export async function drawDocument(
  fences: Fence[],
  { path, parsed, isMdx }: Document,
  site: Site,
): Promise<RootContent[]> {
  const figures = await site.draw(fences, { path, text: path && existsSync(path) ? undefined : parsed })
  return figures.map((value) => (isMdx ? fragment(value) : { type: 'html', value }))
}

/** MDX has no raw HTML. */
const fragment = (html: string): RootContent =>
  ({
    type: 'mdxJsxFlowElement',
    name: 'Fragment',
    attributes: [{ type: 'mdxJsxAttribute', name: 'set:html', value: html }],
    children: [],
  }) as unknown as RootContent
