// Builds dist/. Name steps to run only those: `node scripts/build.ts browser library`.
import { rm } from 'node:fs/promises'
import { copyMermaid12 } from '../packages/mermaid12/build/modules.ts'
import { buildAstroComponents } from './build/astro.ts'
import { buildBrowserScripts } from './build/browser.ts'
import { buildCli } from './build/cli.ts'
import { buildDocusaurusFiles } from './build/docusaurus.ts'
import { buildEditor } from './build/editor.ts'
import { buildEngine } from './build/engine.ts'
import { copyFonts } from './build/fonts.ts'
import { buildLibrary } from './build/library.ts'
import { buildMermaid13 } from './build/mermaid13.ts'
import { buildSchema } from './build/schema.ts'
import { buildStream } from './build/stream.ts'

const steps: Record<string, () => Promise<void>> = {
  mermaid13: buildMermaid13,
  mermaid12: copyMermaid12,
  browser: buildBrowserScripts,
  docusaurus: buildDocusaurusFiles,
  engine: buildEngine,
  library: buildLibrary,
  schema: buildSchema,
  cli: buildCli,
  fonts: copyFonts,
  editor: buildEditor,
  astro: buildAstroComponents,
  stream: buildStream,
}

const chosen = process.argv.slice(2)
process.chdir(`${import.meta.dirname}/..`)
if (chosen.length === 0) await rm('dist', { recursive: true, force: true })
for (const name of chosen.length > 0 ? chosen : Object.keys(steps)) {
  const step = steps[name]
  if (!step) throw new Error(`There is no build step "${name}". The steps are: ${Object.keys(steps).join(', ')}.`)
  await step()
}
