import { isMermaidLanguage } from '@mermaid-press/rehype-mermaid-pre'
import type { Code, Root, RootContent } from 'mdast'
import { visitParents } from 'unist-util-visit-parents'
import type { VFile } from 'vfile'
import type { Site } from '../site.ts'
import { pressDocument } from './document.ts'

export const remarkPlugin = (site: Site) =>
  function remarkMermaidPress() {
    return async (tree: Root, file: VFile): Promise<void> => {
      const found = new Map<Code, RootContent[]>()
      visitParents(tree, 'code', (code, ancestors) => {
        if (isMermaidLanguage(code.lang)) found.set(code, (ancestors.at(-1) ?? tree).children)
      })
      if (found.size === 0) return
      const document = { path: file.path, parsed: String(file), isMdx: file.extname === '.mdx' }
      const nodes = await pressDocument([...found.keys()], document, site)
      for (const [index, [code, siblings]] of [...found].entries()) {
        siblings[siblings.indexOf(code)] = nodes[index] ?? code
      }
    }
  }
