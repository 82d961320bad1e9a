import { rm } from 'node:fs/promises'
import { build, type Plugin } from 'esbuild'
import { writeNotices } from './notices.ts'

/** Leaves out the modules that the command puts in the page. esbuild's `external` would take their subpaths too. */
const fromImportMap: Plugin = {
  name: 'from-import-map',
  setup({ onResolve }) {
    onResolve({ filter: /^(mermaid|mermaid12|fontkit|@mermaid-press\/mermaid13\/mathjax)$/ }, ({ path, kind }) =>
      kind === 'dynamic-import' ? { path, external: true } : undefined,
    )
  },
}

/** The editor's script and styles. The command joins them with Mermaid's modules and the font tables into one page. */
export async function buildEditor(): Promise<void> {
  await rm('dist/editor', { recursive: true, force: true })
  const { metafile } = await build({
    entryPoints: {
      boot: 'packages/editor/src/boot.ts',
      main: 'packages/editor/src/main.tsx',
      direct: 'packages/editor/src/assistant/direct.ts',
      // Only the page of a site with font files holds it.
      fontkit: 'packages/editor/src/draw/fontkit.ts',
    },
    outdir: 'dist/editor',
    bundle: true,
    format: 'esm',
    target: 'es2023',
    plugins: [fromImportMap],
    define: { 'process.env.NODE_ENV': '"production"' },
    minify: true,
    metafile: true,
    logLevel: 'warning',
  })
  await writeNotices(Object.keys(metafile.inputs), 'dist/editor/NOTICES.txt')
}
