import { createPress, type Options } from '@mermaid-press/host'
import type { Element, Root, RootContent } from 'hast'
import type { VFile } from 'vfile'
import { findMermaidBlocks } from './find.ts'
import { pageOf, report } from './vfile.ts'

/**
 * A rehype plugin that turns Mermaid code blocks into diagrams. Put it before any syntax highlighter. It is
 * asynchronous, so call `process` and not `processSync`.
 *
 * @example
 * import rehypeMermaid from 'mermaid-press/rehype'
 *
 * unified().use(remarkParse).use(remarkRehype).use(rehypeMermaid, { theme: 'site' }).use(rehypeStringify)
 */
export function rehypeMermaid(options?: Options): (tree: Root, file: VFile) => Promise<undefined> {
  const press = createPress(options)
  press.prepare()
  return async (tree, file) => {
    const blocks = findMermaidBlocks(tree, file)
    if (blocks.length === 0) return
    const fences = blocks.map(({ source, meta, position }) => ({
      source,
      meta,
      line: 1,
      column: 1,
      ...position?.start,
    }))
    const html = childNamed(tree, 'html')
    const { lang } = html?.properties ?? {}
    const page = { ...pageOf(file), lang: typeof lang === 'string' ? lang : undefined, prose: tree }
    const { figures, resources, problems } = await press.drawHast(fences, page)
    report(problems, file, press.options.onError)

    const head = childNamed(html, 'head')
    if (head) head.children.push(...resources)
    else figures[0]?.children.unshift(...resources)
    for (const [index, { element }] of blocks.entries()) {
      const { id } = element.properties
      Object.assign(element, figures[index])
      if (id) element.properties.id = id
    }
  }
}

function childNamed(parent: Root | Element | undefined, tagName: string): Element | undefined {
  const children: RootContent[] = parent?.children ?? []
  return children.find((child): child is Element => child.type === 'element' && child.tagName === tagName)
}
