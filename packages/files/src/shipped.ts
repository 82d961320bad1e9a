import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

let root: string | undefined

/** The path of a file in the package's `dist` folder, whether this code runs bundled or from source. */
export function shippedFile(name: string): string {
  root ??= findRoot(path.dirname(fileURLToPath(import.meta.url)))
  return path.join(root, 'dist', name)
}

function findRoot(folder: string): string {
  const manifest = path.join(folder, 'package.json')
  if (existsSync(manifest) && JSON.parse(readFileSync(manifest, 'utf8')).name === 'mermaid-press') return folder
  if (path.dirname(folder) === folder) {
    throw new Error('mermaid-press cannot find its own files. If a bundler took it in, mark it as external.')
  }
  return findRoot(path.dirname(folder))
}
