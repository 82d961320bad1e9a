import { existsSync, readFileSync } from 'node:fs'
import type { Code, RootContent } from 'mdast'
import type { Site } from '../site.ts'

export interface Document {
  path: string | undefined
  /** What the processor parsed, which may lack the file's front matter. */
  parsed: string
  isMdx: boolean
}

/** The nodes that take the place of a document's Mermaid fences. */
export async function pressDocument(codes: Code[], document: Document, site: Site): Promise<RootContent[]> {
  const { text, linesCut } = wholeFile(document)
  const fences = codes.map(({ value, meta, position }) => ({
    source: value,
    meta: meta ?? '',
    line: (position?.start.line ?? 1) + linesCut,
    column: position?.start.column ?? 1,
  }))
  const figures = await site.press(fences, { path: document.path, text, root: site.options.root })
  return figures.map((value) => (document.isMdx ? fragment(value) : { type: 'html', value }))
}

/** Astro blanks the front matter in some places and cuts it off in others. The end of the text always stays. */
function wholeFile({ path, parsed }: Document): { text: string; linesCut: number } {
  const text = path && existsSync(path) ? readFileSync(path, 'utf8') : parsed
  if (!text.trimEnd().endsWith(parsed.trim())) return { text: parsed, linesCut: 0 }
  return { text, linesCut: countLines(text) - countLines(parsed) }
}

const countLines = (text: string): number => text.trimEnd().split(/\r\n?|\n/).length

/** MDX has no raw HTML. */
const fragment = (html: string): RootContent =>
  ({
    type: 'mdxJsxFlowElement',
    name: 'Fragment',
    attributes: [{ type: 'mdxJsxAttribute', name: 'set:html', value: html }],
    children: [],
  }) as unknown as RootContent
