import { type Options, resolveOptions } from '@mermaid-press/config'
import { isMermaidLanguage } from '@mermaid-press/rehype-mermaid-pre'
import type { Code, Parents, Root, RootContent } from 'mdast'
import { visitParents } from 'unist-util-visit-parents'
import type { VFile } from 'vfile'
import { prepareToPress, pressPageToHast } from './press.ts'
import { pageOf, report } from './vfile.ts'

/** Turns the Mermaid fences of a Markdown tree into diagrams, before any highlighter sees them. */
export function remarkMermaid(options?: Options): (tree: Root, file: VFile) => Promise<undefined> {
  const resolved = resolveOptions(options)
  prepareToPress(resolved)
  return async (tree, file) => {
    const found: { code: Code; parent: Parents }[] = []
    visitParents(tree, 'code', (code, ancestors) => {
      if (isMermaidLanguage(code.lang)) found.push({ code, parent: ancestors.at(-1) ?? tree })
    })
    if (found.length === 0) return
    const fences = found.map(({ code }) => ({
      source: code.value,
      meta: code.meta ?? '',
      line: 1,
      column: 1,
      ...code.position?.start,
    }))
    const { figures, resources, problems } = await pressPageToHast(fences, pageOf(file), resolved)
    report(problems, file, resolved.onError)

    figures[0]?.children.unshift(...resources)
    for (const [index, { code, parent }] of found.entries()) {
      const figure = figures[index]
      // remark-rehype and MDX take these fields from a node of any type, with no need to allow raw HTML.
      const data = { hName: figure?.tagName, hProperties: figure?.properties, hChildren: figure?.children }
      const siblings: RootContent[] = parent.children
      siblings[siblings.indexOf(code)] = {
        type: 'mermaidFigure',
        data,
        position: code.position,
      } as unknown as RootContent
    }
  }
}
