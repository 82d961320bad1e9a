import path from 'node:path'
import { type Fence, fenceOf } from '@mermaid-press/host'
import type { Root, RootContent } from 'mdast'
import { visitParents } from 'unist-util-visit-parents'
import type { VFile } from 'vfile'
import { importsNode, spreadingElement } from './mdx.ts'
import { toImportPath } from './request.ts'

/** Turns each fence into a `@theme/Mermaid`, so that a site's wrapper of that component gets it. Draws nothing. */
export function remarkFences({ siteDir }: { siteDir: string }): (tree: Root, file: VFile) => void {
  return (tree, file) => {
    const fences: Fence[] = []
    visitParents(tree, 'code', (code, ancestors) => {
      const fence = fenceOf(code)
      if (!fence) return
      const siblings: RootContent[] = (ancestors.at(-1) ?? tree).children
      siblings[siblings.indexOf(code)] = spreadingElement('MermaidPress', `mermaidPressProps[${fences.length}]`)
      fences.push(fence)
    })
    if (fences.length === 0) return

    const figures = toImportPath({ page: path.relative(siteDir, file.path), fences })
    tree.children.push(importsNode({ MermaidPress: '@theme/Mermaid', mermaidPressProps: figures }))
  }
}
