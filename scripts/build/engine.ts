import { cp, readdir, rm, writeFile } from 'node:fs/promises'
import { buildMermaid12Worker } from '../../packages/mermaid12/build/worker.ts'
import { hashOfFiles } from './hash.ts'
import { sharedMermaid13 } from './mermaid13.ts'
import { bundleWorker } from './worker.ts'

const OUTPUT = 'dist/engine'
const OUTPUT_12 = 'dist/engine12'

/** The workers that draw at build time, and the hash of their code that the cache's keys hold. */
export async function buildEngine(): Promise<void> {
  for (const folder of [OUTPUT, OUTPUT_12]) await rm(folder, { recursive: true, force: true })
  await bundleWorker({
    entryPoints: { worker: 'packages/renderer/src/worker/main.ts' },
    outdir: OUTPUT,
    plugins: [sharedMermaid13],
  })
  await buildMermaid12Worker(OUTPUT_12)
  await cp('packages/typefaces/tables', 'dist/tables', { recursive: true })

  const code: string[] = []
  for (const folder of [OUTPUT, OUTPUT_12, 'dist/mermaid13', 'dist/tables']) {
    const names = (await readdir(folder)).filter((name) => /\.(c?js|json)$/.test(name))
    code.push(...names.sort().map((name) => `${folder}/${name}`))
  }
  await writeFile(`${OUTPUT}/hash.txt`, await hashOfFiles(code))
}
