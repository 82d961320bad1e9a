import { rm } from 'node:fs/promises'
import { build } from 'esbuild'
import { writeNotices } from './notices.ts'

/** The editor's script and styles. The command joins them with Mermaid's modules into one page. */
export async function buildEditor(): Promise<void> {
  await rm('dist/editor', { recursive: true, force: true })
  const { metafile } = await build({
    entryPoints: {
      boot: 'packages/editor/src/boot.ts',
      main: 'packages/editor/src/main.tsx',
      direct: 'packages/editor/src/assistant/direct.ts',
    },
    outdir: 'dist/editor',
    bundle: true,
    format: 'esm',
    target: 'es2023',
    external: ['mermaid12'],
    define: { 'process.env.NODE_ENV': '"production"' },
    minify: true,
    metafile: true,
    logLevel: 'warning',
  })
  await writeNotices(Object.keys(metafile.inputs), 'dist/editor/NOTICES.txt')
}
