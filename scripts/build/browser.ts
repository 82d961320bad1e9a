import { readFile } from 'node:fs/promises'
import { build, type Plugin, transform } from 'esbuild'
import { writeNotices } from './notices.ts'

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

/** What runs in the reader's browser: the loader, the code that draws, and the viewer. */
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
}
