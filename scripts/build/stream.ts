import { readFile, rm } from 'node:fs/promises'
import { build, type Plugin } from 'esbuild'
import { ERROR_CSS, FIGURE_CSS } from '../../packages/figure/src/markup.ts'
import { writeNotices } from './notices.ts'

const SOURCE = 'packages/stream/src'
const OUTPUT = 'dist/stream'

const shipped: Plugin = {
  name: 'shipped',
  setup({ onResolve, onLoad }) {
    // The package has a copy of Mermaid already. A user's bundler follows this import like any other.
    onResolve({ filter: /^mermaid12$/ }, () => ({ path: '../mermaid12/mermaid.esm.min.mjs', external: true }))
    // The stream has no icon packs, and bundlers warn of the import by address that would fetch them.
    onLoad({ filter: /draw[\\/]icons\.ts$/ }, () => ({ contents: 'export const registerIcons = () => []' }))
    // Every browser that runs the stream reads WOFF2, and the other formats are three quarters of the bytes.
    onLoad({ filter: /katex\.css$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replace(/,\s*url\([^)]+\.(woff|ttf)\)\s*format\([^)]+\)/g, ''),
      loader: 'css',
    }))
    onLoad({ filter: /stream\.css$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')) + FIGURE_CSS + ERROR_CSS,
      loader: 'css',
    }))
  },
}

/** `mermaid-press/stream` for browsers, and its style sheet. The library step builds it for Node. */
export async function buildStream(): Promise<void> {
  await rm(OUTPUT, { recursive: true, force: true })
  const { metafile } = await build({
    entryPoints: { index: `${SOURCE}/browser/index.ts`, stream: `${SOURCE}/stream.css` },
    outdir: OUTPUT,
    format: 'esm',
    bundle: true,
    splitting: true,
    minify: true,
    target: 'es2022',
    loader: { '.woff2': 'file' },
    assetNames: 'fonts/[name]',
    plugins: [shipped],
    metafile: true,
    logLevel: 'warning',
  })
  await writeNotices(Object.keys(metafile.inputs), `${OUTPUT}/NOTICES.txt`)
}
