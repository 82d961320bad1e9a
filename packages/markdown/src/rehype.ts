import { type Options, resolveOptions } from '@mermaid-press/config'
import { NOT_PROSE_TAGS } from '@mermaid-press/figure'
import { findMermaidBlocks } from '@mermaid-press/rehype-mermaid-pre'
import type { Element, Root, RootContent } from 'hast'
import type { VFile } from 'vfile'
import { prepareToPress, pressPageToHast } from './press.ts'
import { pageOf, report } from './vfile.ts'

/** Turns the Mermaid fences of an HTML tree into diagrams. */
export function rehypeMermaid(options?: Options): (tree: Root, file: VFile) => Promise<undefined> {
  const resolved = resolveOptions(options)
  prepareToPress(resolved)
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
    const page = { ...pageOf(file), lang: typeof lang === 'string' ? lang : undefined, prose: proseOf(tree) }
    const { figures, resources, problems } = await pressPageToHast(fences, page, resolved)
    report(problems, file, resolved.onError)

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

function proseOf(node: Root | RootContent): string {
  if (node.type === 'text') return node.value
  if (!('children' in node) || (node.type === 'element' && NOT_PROSE_TAGS.includes(node.tagName))) return ''
  return node.children.map(proseOf).join(' ')
}

function childNamed(parent: Root | Element | undefined, tagName: string): Element | undefined {
  const children: RootContent[] = parent?.children ?? []
  return children.find((child): child is Element => child.type === 'element' && child.tagName === tagName)
}
