import { existsSync } from 'node:fs'
import path from 'node:path'
import { type Fence, fenceOf } from '@mermaid-press/host'
import type { Code, Parents, Root, RootContent } from 'mdast'
import { visitParents } from 'unist-util-visit-parents'
import type { VFile } from 'vfile'
import { figureJsx } from './jsx.ts'
import { compilation, pressFor, watch } from './site.ts'

const NOT_WRAPPED = 'its diagrams stay as code. They are drawn only when Next.js compiles a page under `withMermaid`.'

function asMarkdown({ lang, meta, value }: Code): string {
  const longest = Math.max(2, ...Array.from(value.matchAll(/`+/g), ([run]) => run.length))
  const marker = '`'.repeat(longest + 1)
  return `${marker}${lang}${meta ? ` ${meta}` : ''}\n${value}\n${marker}`
}

/**
 * The remark plugin for Fumadocs's `source.config.ts`. Its options are those of `withMermaid`, which it needs.
 * With `@next/mdx` and Nextra, `withMermaid` adds it.
 *
 * @example
 * export default defineConfig({ mdxOptions: { remarkPlugins: [remarkMermaid] } })
 */
export function remarkMermaid(): (tree: Root, file: VFile) => Promise<undefined> {
  return async (tree, file) => {
    const found: { fence: Fence; code: Code; parent: Parents }[] = []
    visitParents(tree, 'code', (code, ancestors) => {
      const fence = fenceOf(code)
      if (fence) found.push({ fence, code, parent: ancestors.at(-1) ?? tree })
    })
    if (found.length === 0) return
    const loader = compilation.getStore()
    if (!loader) return void console.warn(`mermaid-press: ${file.path}: ${NOT_WRAPPED}`)

    const press = pressFor(loader)
    const saved = file.path && path.resolve(file.cwd, file.path)
    const page = { path: saved, text: saved && existsSync(saved) ? undefined : String(file) }
    const fences = found.map(({ fence }) => fence)
    const { figures, resources, problems, files } = await press.draw(fences, page)
    watch(loader, files)
    press.problems.report(page.path, problems)
    press.problems.failOnErrors()

    for (const [index, { code, parent }] of found.entries()) {
      // Each figure has the resources, since the first may be in a tab that is not rendered.
      const hChildren = figureJsx(figures[index] ?? '', resources)
      const siblings: RootContent[] = parent.children
      // The page gets `data`. Whatever writes the tree back to Markdown, as Fumadocs does for llms.txt, gets `value`.
      siblings[siblings.indexOf(code)] = { type: 'html', value: asMarkdown(code), data: { hName: 'div', hChildren } }
    }
  }
}
