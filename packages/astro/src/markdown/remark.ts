import { fenceOf } from '@mermaid-press/host'
import type { Code, Root, RootContent } from 'mdast'
import { visitParents } from 'unist-util-visit-parents'
import type { VFile } from 'vfile'
import type { Site } from '../site.ts'
import { drawDocument } from './document.ts'

export const remarkPlugin = (site: Site) =>
  function remarkMermaidPress() {
    return async (tree: Root, file: VFile): Promise<void> => {
      const found = new Map<Code, RootContent[]>()
      visitParents(tree, 'code', (code, ancestors) => {
        if (fenceOf(code)) found.set(code, (ancestors.at(-1) ?? tree).children)
      })
      if (found.size === 0) return
      const document = { path: file.path, parsed: String(file), isMdx: file.extname === '.mdx' }
      const nodes = await drawDocument(
        [...found.keys()].flatMap((code) => fenceOf(code) ?? []),
        document,
        site,
      )
      for (const [index, [code, siblings]] of [...found].entries()) {
        siblings[siblings.indexOf(code)] = nodes[index] ?? code
      }
    }
  }
