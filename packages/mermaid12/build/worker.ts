import { cp, readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import type { Plugin } from 'esbuild'
import { bundleWorker } from '../../../scripts/build/worker.ts'
import { ENGINE, FOR_SPEED, NEEDED, type Patch } from './patches.ts'

// npm names the folder after our alias for the package, and pnpm after the package itself.
export const PATCHED = /[\\/]mermaid(12)?[\\/]dist[\\/].*\.mjs$/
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

/** The worker, with Mermaid 12 inside. Each type of diagram is a chunk that loads when first drawn. */
export async function buildMermaid12Worker(outdir: string, patches = [...NEEDED, ...FOR_SPEED]): Promise<void> {
  await bundleWorker({
    entryPoints: [`${ENGINE}/worker.ts`, `${ENGINE}/layout-worker.ts`],
    alias: { 'elkjs/lib/elk-api.js': mermaidsElk('elk-api.js') },
    outdir,
    plugins: [patchedMermaid(patches)],
  })
  await cp(mermaidsElk('elk-worker.min.js'), `${outdir}/elk.cjs`)
}
