import { build } from 'tsdown'

/** Each file of src/ is an entry point, with the workspace packages bundled behind it. */
export async function buildLibrary(): Promise<void> {
  await build({
    config: false,
    entry: ['src/*.ts'],
    tsconfig: 'tsconfig.json',
    platform: 'node',
    target: 'node22.12',
    fixedExtension: false,
    clean: false,
    dts: true,
    logLevel: 'warn',
  })
}
