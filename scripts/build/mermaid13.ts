import { readdir, readFile, rm, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { build, type Plugin } from 'esbuild'
import { hashOfFiles } from './hash.ts'
import { writeNotices } from './notices.ts'

const OUTPUT = 'dist/mermaid13'

/** Mermaid 13 and MathJax as modules, once for all who use them: the worker, sites' assets, the stream and the editor. */
export async function buildMermaid13(): Promise<void> {
  await rm(OUTPUT, { recursive: true, force: true })
  const { metafile } = await build({
    entryPoints: { mermaid: 'mermaid', mathjax: 'packages/mermaid13/src/mathjax.ts' },
    plugins: [texFontAsDefault],
    outdir: OUTPUT,
    chunkNames: '[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'neutral',
    target: 'es2022',
    minify: !process.env.MERMAID_PRESS_DEBUG,
    metafile: true,
    logLevel: 'warning',
  })
  await writeNotices(Object.keys(metafile.inputs), `${OUTPUT}/NOTICES.txt`)
  const { version } = JSON.parse(await readFile(createRequire(import.meta.url).resolve('mermaid/package.json'), 'utf8'))
  const files = (await readdir(OUTPUT)).sort()
  const hash = (await hashOfFiles(files.map((file) => `${OUTPUT}/${file}`))).slice(0, 10)
  await writeFile(`${OUTPUT}/manifest.json`, JSON.stringify({ version, hash, files }))
}

/** MathJax's default font loads most of itself from other files, as formulas ask. The TeX font is whole. */
const texFontAsDefault: Plugin = {
  name: 'tex-font-as-default',
  setup({ onResolve, resolve }) {
    onResolve({ filter: /^#default-font\// }, ({ path, kind }) =>
      resolve(path.replace('#default-font', '@mathjax/mathjax-tex-font/js'), { kind, resolveDir: '.' }),
    )
  },
}

/** Leaves Mermaid 13 and MathJax out of a bundle that lies in another folder of dist, and imports them from theirs. */
export const sharedMermaid13: Plugin = {
  name: 'shared-mermaid13',
  setup({ onResolve }) {
    onResolve({ filter: /^mermaid$/ }, () => ({ path: '../mermaid13/mermaid.js', external: true }))
    onResolve({ filter: /^@mermaid-press\/mermaid13\/mathjax$/ }, () => ({
      path: '../mermaid13/mathjax.js',
      external: true,
    }))
  },
}
