import { readdir, readFile, rm, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { build, type Plugin } from 'esbuild'
import * as Rolldown from 'rolldown'
import { hashOfFiles } from './hash.ts'
import { chunkPlan } from './mermaid13-chunks.ts'
import { writeNotices } from './notices.ts'

const OUTPUT = 'dist/mermaid13'

/** Mermaid 13 and MathJax as modules, once for all who use them: the worker, sites' assets, the stream and the editor. */
export async function buildMermaid13(): Promise<void> {
  await rm(OUTPUT, { recursive: true, force: true })
  const inputs = await Promise.all([bundleMermaid(), bundleMathJax()])
  await writeNotices(inputs.flat(), `${OUTPUT}/NOTICES.txt`)
  const { version } = JSON.parse(await readFile(createRequire(import.meta.url).resolve('mermaid/package.json'), 'utf8'))
  const files = (await readdir(OUTPUT)).sort()
  const hash = (await hashOfFiles(files.map((file) => `${OUTPUT}/${file}`))).slice(0, 10)
  await writeFile(`${OUTPUT}/manifest.json`, JSON.stringify({ version, hash, files }))
}

/** Rolldown bundles it, since esbuild cannot be told which modules share a file. Gives the modules that went in. */
async function bundleMermaid(): Promise<string[]> {
  const { plugin, chunkOf } = chunkPlan()
  const { output } = await Rolldown.build({
    input: { mermaid: 'mermaid' },
    platform: 'neutral',
    transform: { target: 'es2022' },
    preserveEntrySignatures: 'allow-extension',
    plugins: [plugin],
    output: {
      dir: OUTPUT,
      chunkFileNames: '[hash].js',
      // Some file systems and hosts do not tell capitals from small letters.
      hashCharacters: 'base36',
      codeSplitting: { includeDependenciesRecursively: false, groups: [{ name: chunkOf, debugName: 'plan' }] },
      minify: !process.env.MERMAID_PRESS_DEBUG,
      comments: false,
    },
  })
  return output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []))
}

/** It is one file, so that a site with a Mermaid of its own can take it alone. Gives the modules that went in. */
async function bundleMathJax(): Promise<string[]> {
  const { metafile } = await build({
    entryPoints: { mathjax: 'packages/mermaid13/src/mathjax.ts' },
    plugins: [texFontAsDefault],
    outdir: OUTPUT,
    bundle: true,
    format: 'esm',
    platform: 'neutral',
    target: 'es2022',
    minify: !process.env.MERMAID_PRESS_DEBUG,
    metafile: true,
    logLevel: 'warning',
  })
  return Object.keys(metafile.inputs)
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
