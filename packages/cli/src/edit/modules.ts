import { readFileSync } from 'node:fs'
import path from 'node:path'
import { shippedMermaid } from '@mermaid-press/client-loader'
import { shippedFile } from '@mermaid-press/files'

export const shipped = (name: string): string => readFileSync(shippedFile(name), 'utf8')

/** The names that the editor's bundle imports. scripts/build/editor.ts leaves them out of it. */
const ENTRIES: Record<string, string> = {
  'mermaid13/mermaid.js': 'mermaid',
  'mermaid13/mathjax.js': '@mermaid-press/mermaid13/mathjax',
  'mermaid12/mermaid.esm.min.mjs': 'mermaid12',
}

/** The modules that sites get, by name. In the page they have no folder, so they import each other by bare names. */
export function mermaidModules(major: 13 | 12): Record<string, string> {
  const scripts = shippedMermaid(major).files.filter((file) => /\.m?js$/.test(file))
  const files = scripts.map((file) => `mermaid${major}/${file}`)
  const nameOf = (file: string): string => ENTRIES[file] ?? `mermaid${major}/${path.posix.basename(file)}`
  const modules = files.map((file) => {
    // One of the minifiers writes the address of a dynamic import in backticks.
    const code = shipped(file).replace(/["`]\.\/([\w./-]+\.m?js)["`]/g, (literal, relative: string) => {
      const target = path.posix.join(path.posix.dirname(file), relative)
      return files.includes(target) ? `"${nameOf(target)}"` : literal
    })
    return [nameOf(file), code]
  })
  return Object.fromEntries(modules)
}
