import { createHash } from 'node:crypto'
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { withDependencies, writeNotices } from '../../../scripts/build/notices.ts'

const NOTICE = `These are the unchanged modules of the npm package "mermaid" (MIT licence: see LICENSE).
They include elkjs, under the Eclipse Public License 2.0 (https://www.eclipse.org/legal/epl-2.0/).
Its source is at https://github.com/kieler/elkjs.
`

/** Mermaid 12 for browsers: for sites' assets, the stream and the editor. */
export async function copyMermaid12(): Promise<void> {
  const root = path.dirname(fileURLToPath(import.meta.resolve('mermaid12/package.json')))
  const { version } = JSON.parse(await readFile(path.join(root, 'package.json'), 'utf8'))
  const chunks = 'chunks/mermaid.esm.min'
  const names = (await readdir(path.join(root, 'dist', chunks))).filter((name) => name.endsWith('.mjs')).sort()

  const files = new Map<string, Buffer | string>()
  for (const file of ['mermaid.esm.min.mjs', ...names.map((name) => `${chunks}/${name}`)]) {
    files.set(file, await readFile(path.join(root, 'dist', file)))
  }
  files.set('LICENSE', await readFile(path.join(root, 'LICENSE'))).set('NOTICE', NOTICE)

  await rm('dist/mermaid12', { recursive: true, force: true })
  await mkdir(`dist/mermaid12/${chunks}`, { recursive: true })
  const hash = createHash('sha256')
  for (const [file, content] of files) {
    hash.update(content)
    await writeFile(`dist/mermaid12/${file}`, content)
  }
  await writeNotices(await withDependencies(root), 'dist/mermaid12/NOTICES.txt')
  const manifest = { version, hash: hash.digest('hex').slice(0, 10), files: [...files.keys()] }
  await writeFile('dist/mermaid12/manifest.json', JSON.stringify(manifest))
}
