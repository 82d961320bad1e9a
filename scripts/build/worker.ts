import { type BuildOptions, build } from 'esbuild'
import { copyFontkitData } from './fonts.ts'
import { writeNotices } from './notices.ts'

/** Bundles a worker for Node, in chunks that load when used. */
export async function bundleWorker(options: BuildOptions & { outdir: string }): Promise<void> {
  const { metafile } = await build({
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node22.12',
    mainFields: ['module', 'main'],
    minify: !process.env.MERMAID_PRESS_DEBUG,
    logLevel: 'error',
    ...options,
    metafile: true,
  })
  await copyFontkitData(options.outdir)
  await writeNotices(Object.keys(metafile.inputs), `${options.outdir}/NOTICES.txt`)
}
