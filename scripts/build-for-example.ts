// Builds only what the example blog needs, for `npm start` in a clone that has not been set up for development.
import { build } from 'esbuild'
import { copyMermaid12 } from '../packages/mermaid12/build/modules.ts'
import { buildBrowserScripts } from './build/browser.ts'
import { buildEngine } from './build/engine.ts'
import { buildMermaid13 } from './build/mermaid13.ts'

await buildMermaid13()
await copyMermaid12()
await buildBrowserScripts()
await buildEngine()
// The full build uses tsdown, for the type declarations. It is slow to install and to run.
await build({
  entryPoints: ['src/rehype.ts'],
  outdir: 'dist',
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  logLevel: 'warning',
})
