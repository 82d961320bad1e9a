import { createPress, type Fence, fenceOf, type Options } from '@mermaid-press/host'
import type { Code, Parents, Root, RootContent } from 'mdast'
import { visitParents } from 'unist-util-visit-parents'
import type { VFile } from 'vfile'
import { pageOf, report } from './vfile.ts'

/**
 * A remark plugin that turns Mermaid fences into diagrams, before any syntax highlighter sees them. It is asynchronous,
 * so call `process` and not `processSync`.
 *
 * @example
 * import remarkMermaid from 'mermaid-press/remark'
 *
 * unified().use(remarkParse).use(remarkMermaid, { theme: 'site' }).use(remarkRehype).use(rehypeStringify)
 */
export function remarkMermaid(options?: Options): (tree: Root, file: VFile) => Promise<undefined> {
  const press = createPress(options)
  press.prepare()
  return async (tree, file) => {
    const found: { fence: Fence; code: Code; parent: Parents }[] = []
    visitParents(tree, 'code', (code, ancestors) => {
      const fence = fenceOf(code)
      if (fence) found.push({ fence, code, parent: ancestors.at(-1) ?? tree })
    })
    if (found.length === 0) return
    const fences = found.map(({ fence }) => fence)
    const { figures, resources, problems } = await press.drawHast(fences, pageOf(file))
    report(problems, file, press.options.onError)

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
