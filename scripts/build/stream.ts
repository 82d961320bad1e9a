import { readFile, rm } from 'node:fs/promises'
import { build, type Plugin } from 'esbuild'
import * as Rolldown from 'rolldown'
import {
  BROWSER_DRAWN_CSS,
  CAPTION_CSS,
  ENLARGE_CSS,
  ERROR_CSS,
  FIGURE_CSS,
  NARROW_CSS,
} from '../../packages/figure/src/styles.ts'
import { writeNotices } from './notices.ts'

const SOURCE = 'packages/stream/src'
const OUTPUT = 'dist/stream'

/** The package has copies of these already. A user's bundler follows such an import like any other. */
const SHARED = {
  mermaid: '../mermaid13/mermaid.js',
  '@mermaid-press/mermaid13/mathjax': '../mermaid13/mathjax.js',
  mermaid12: '../mermaid12/mermaid.esm.min.mjs',
}

const FIGURES_CSS = FIGURE_CSS + CAPTION_CSS + NARROW_CSS + ENLARGE_CSS + BROWSER_DRAWN_CSS + ERROR_CSS

const styles: Plugin = {
  name: 'styles',
  setup({ onLoad }) {
    // Every browser that runs the stream reads WOFF2, and the other formats are three quarters of the bytes.
    onLoad({ filter: /katex\.css$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replace(/,\s*url\([^)]+\.(woff|ttf)\)\s*format\([^)]+\)/g, ''),
      loader: 'css',
    }))
    onLoad({ filter: /stream\.css$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')) + FIGURES_CSS,
      loader: 'css',
    }))
  },
}

/** `mermaid-press/stream` for browsers, and its style sheet. The library step builds it for Node. */
export async function buildStream(): Promise<void> {
  await rm(OUTPUT, { recursive: true, force: true })
  const inputs = await Promise.all([bundleScripts(), bundleStyles()])
  await writeNotices(inputs.flat(), `${OUTPUT}/NOTICES.txt`)
}

/** Rolldown splits by what is used. esbuild would put all that a package's index exports in one file. */
async function bundleScripts(): Promise<string[]> {
  const { output } = await Rolldown.build({
    input: `${SOURCE}/browser/index.ts`,
    external: Object.keys(SHARED),
    transform: { target: 'es2022' },
    preserveEntrySignatures: 'allow-extension',
    output: { dir: OUTPUT, paths: SHARED, minify: true, comments: false },
  })
  return output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []))
}

async function bundleStyles(): Promise<string[]> {
  const { metafile } = await build({
    entryPoints: [`${SOURCE}/stream.css`],
    outdir: OUTPUT,
    bundle: true,
    minify: true,
    target: 'es2022',
    loader: { '.woff2': 'file' },
    assetNames: 'fonts/[name]',
    plugins: [styles],
    metafile: true,
    logLevel: 'warning',
  })
  return Object.keys(metafile.inputs)
}
