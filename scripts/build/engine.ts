import { createHash } from 'node:crypto'
import { cp, readdir, readFile, rm, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import path from 'node:path'
import { build, type Plugin } from 'esbuild'
import { copyFontkitData } from './fonts.ts'
import { writeNotices } from './notices.ts'
import { ENGINE, FOR_SPEED, NEEDED, type Patch } from './patches.ts'

const PATCHED = /[\\/]mermaid[\\/]dist[\\/].*\.mjs$/
const mermaidsElk = (file: string): string =>
  createRequire(import.meta.resolve('mermaid12')).resolve(`elkjs/lib/${file}`)

function patchedMermaid(patches: Patch[]): Plugin {
  return {
    name: 'patched-mermaid',
    setup(bundler) {
      const counts = new Map(patches.map((patch) => [patch, 0]))
      bundler.onLoad({ filter: PATCHED }, async ({ path: file }) => {
        let contents = await readFile(file, 'utf8')
        const imports = new Set<string>()
        for (const [patch, count] of counts) {
          const parts = contents.split(patch.find)
          counts.set(patch, count + parts.length - 1)
          contents = parts.join(patch.replace)
          const [name, module] = parts.length > 1 ? (patch.imports ?? []) : []
          if (name) imports.add(`import { ${name} } from ${JSON.stringify(`${ENGINE}/${module}`)};`)
        }
        return { contents: [...imports].join('') + contents }
      })
      bundler.onEnd(() => ({
        errors: [...counts]
          .filter(([patch, count]) => count === 0 || (count > 1 && !patch.everywhere))
          .map(([{ find, why }, count]) => ({ text: `Mermaid holds \`${find}\` ${count} times, not once. ${why}` })),
      }))
    },
  }
}

/** The worker, with Mermaid inside. Each type of diagram is a chunk that loads when first drawn. */
export async function buildEngine(outdir = 'dist/engine', patches = [...NEEDED, ...FOR_SPEED]): Promise<void> {
  await rm(outdir, { recursive: true, force: true })
  const { metafile } = await build({
    entryPoints: ['packages/renderer/src/worker.ts', 'packages/renderer/src/layout-worker.ts'],
    alias: { 'elkjs/lib/elk-api.js': mermaidsElk('elk-api.js') },
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node22.12',
    mainFields: ['module', 'main'],
    minify: !process.env.MERMAID_PRESS_DEBUG,
    metafile: true,
    logLevel: 'error',
    plugins: [patchedMermaid(patches)],
  })
  await cp('packages/headless/src/text/tables', `${outdir}/tables`, { recursive: true })
  await cp(mermaidsElk('elk-worker.min.js'), `${outdir}/elk.cjs`)
  await copyFontkitData(outdir)
  await writeNotices(Object.keys(metafile.inputs), `${outdir}/NOTICES.txt`)

  const hash = createHash('sha256')
  for (const file of (await readdir(outdir, { recursive: true }))
    .filter((name) => /\.(c?js|json)$/.test(name))
    .sort()) {
    hash.update(await readFile(path.join(outdir, file)))
  }
  await writeFile(`${outdir}/hash.txt`, hash.digest('hex'))
}
