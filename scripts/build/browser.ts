import { createHash } from 'node:crypto'
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { build, type Plugin, transform } from 'esbuild'
import { withDependencies, writeNotices } from './notices.ts'

const LOADER = 'packages/client-loader/src'

const cssAsText: Plugin = {
  name: 'css-as-text',
  setup(bundler) {
    bundler.onLoad({ filter: /\.css$/ }, async (file) => {
      const { code } = await transform(await readFile(file.path), { loader: 'css', minify: true })
      return { contents: code.trim(), loader: 'text' }
    })
  },
}

/** What runs in the reader's browser: our bundles in dist/browser, and Mermaid for self-hosting in dist/mermaid. */
export async function buildBrowserScripts(): Promise<void> {
  const { metafile } = await build({
    entryPoints: {
      loader: `${LOADER}/entries/loader.ts`,
      draw: `${LOADER}/entries/draw.ts`,
      viewer: 'packages/viewer/src/entry.ts',
    },
    plugins: [cssAsText],
    outdir: 'dist/browser',
    // The names inside stay out of the scope in which carets run.
    format: 'iife',
    bundle: true,
    minify: true,
    target: 'es2022',
    metafile: true,
    logLevel: 'warning',
  })
  await writeNotices(Object.keys(metafile.inputs), 'dist/browser/NOTICES.txt')
  await copyMermaid()
}

const NOTICE = `These are the unchanged modules of the npm package "mermaid" (MIT licence: see LICENSE).
They include elkjs, under the Eclipse Public License 2.0 (https://www.eclipse.org/legal/epl-2.0/).
Its source is at https://github.com/kieler/elkjs.
`

async function copyMermaid(): Promise<void> {
  const root = path.dirname(fileURLToPath(import.meta.resolve('mermaid12/package.json')))
  const { version } = JSON.parse(await readFile(path.join(root, 'package.json'), 'utf8'))
  const chunks = 'chunks/mermaid.esm.min'
  const names = (await readdir(path.join(root, 'dist', chunks))).filter((name) => name.endsWith('.mjs')).sort()

  const files = new Map<string, Buffer | string>()
  for (const file of ['mermaid.esm.min.mjs', ...names.map((name) => `${chunks}/${name}`)]) {
    files.set(file, await readFile(path.join(root, 'dist', file)))
  }
  files.set('LICENSE', await readFile(path.join(root, 'LICENSE'))).set('NOTICE', NOTICE)

  await rm('dist/mermaid', { recursive: true, force: true })
  await mkdir(`dist/mermaid/${chunks}`, { recursive: true })
  const hash = createHash('sha256')
  for (const [file, content] of files) {
    hash.update(content)
    await writeFile(`dist/mermaid/${file}`, content)
  }
  await writeNotices(await withDependencies(root), 'dist/mermaid/NOTICES.txt')
  const manifest = { version, hash: hash.digest('hex').slice(0, 10), files: [...files.keys()] }
  await writeFile('dist/mermaid/manifest.json', JSON.stringify(manifest))
}
