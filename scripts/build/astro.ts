import { cp } from 'node:fs/promises'
import { build } from 'tsdown'

const SOURCE = 'packages/astro/src/components'
const OUTPUT = 'dist/astro'

/** Astro compiles the components in the user's site. Their code is built apart, to share no file that needs Node. */
export async function buildAstroComponents(): Promise<void> {
  await build({
    config: false,
    entry: { components: `${SOURCE}/index.ts`, runtime: `${SOURCE}/runtime.ts`, copy: `${SOURCE}/copy.ts` },
    outDir: OUTPUT,
    deps: { neverBundle: [/\.astro$/, /^virtual:/, /^node:/] },
    treeshake: { moduleSideEffects: false },
    tsconfig: 'tsconfig.json',
    platform: 'neutral',
    target: 'es2023',
    fixedExtension: false,
    clean: false,
    dts: { entry: `${SOURCE}/index.ts` },
    logLevel: 'warn',
  })
  for (const name of ['ContentEnhancer', 'MermaidDiagram', 'MermaidWrapper']) {
    await cp(`${SOURCE}/${name}.astro`, `${OUTPUT}/${name}.astro`)
  }
}
