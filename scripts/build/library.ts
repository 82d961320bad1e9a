import { build } from 'tsdown'
import manifest from '../../package.json' with { type: 'json' }
import { writeNotices } from './notices.ts'

/** Each file of src/ is an entry point, with the workspace packages bundled behind it. */
export async function buildLibrary(): Promise<void> {
  const inputs: string[] = []
  await build({
    config: false,
    entry: [
      'src/*.ts',
      { 'docusaurus/plugin': 'packages/docusaurus/src/index.ts', 'sync-worker': 'packages/host/src/sync/worker.ts' },
      { 'next-loader': 'packages/next/src/loader.ts' },
    ],
    deps: { neverBundle: Object.keys(manifest.peerDependenciesMeta) },
    tsconfig: 'tsconfig.json',
    platform: 'node',
    target: 'node22.12',
    fixedExtension: false,
    clean: false,
    dts: true,
    logLevel: 'warn',
    plugins: [{ name: 'inputs', moduleParsed: ({ id }) => void inputs.push(id) }],
  })
  if (inputs.some((input) => input.includes('node_modules'))) await writeNotices(inputs, 'dist/NOTICES.txt')
}
