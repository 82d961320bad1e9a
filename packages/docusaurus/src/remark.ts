import { existsSync } from 'node:fs'
import path from 'node:path'
import { readText } from '@mermaid-press/files'
import type { Fence } from '@mermaid-press/markdown'
import { isMermaidLanguage } from '@mermaid-press/rehype-mermaid-pre'
import type { Root, RootContent } from 'mdast'
import { visitParents } from 'unist-util-visit-parents'
import type { VFile } from 'vfile'
import { savedLine } from './lines.ts'
import { importsNode, spreadingElement } from './mdx.ts'
import { toImportPath } from './request.ts'

/** Turns each fence into a `@theme/Mermaid`, so that a site's wrapper of that component gets it. Draws nothing. */
export function remarkFences({ siteDir }: { siteDir: string }): (tree: Root, file: VFile) => void {
  return (tree, file) => {
    const found: Fence[] = []
    visitParents(tree, 'code', (code, ancestors) => {
      if (!isMermaidLanguage(code.lang)) return
      const siblings: RootContent[] = (ancestors.at(-1) ?? tree).children
      siblings[siblings.indexOf(code)] = spreadingElement('MermaidPress', `mermaidPressProps[${found.length}]`)
      const { line = 1, column = 1 } = code.position?.start ?? {}
      found.push({ source: code.value, meta: code.meta ?? '', line, column })
    })
    if (found.length === 0) return

    const parsed = String(file)
    const saved = existsSync(file.path) ? readText(file.path) : parsed
    const fences = found.map((fence) => ({ ...fence, line: savedLine(fence, parsed, saved) }))
    const figures = toImportPath({ page: path.relative(siteDir, file.path), fences })
    tree.children.push(importsNode({ MermaidPress: '@theme/Mermaid', mermaidPressProps: figures }))
  }
}
