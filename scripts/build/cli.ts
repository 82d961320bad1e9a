import { appendFile, copyFile, readFile, rm } from 'node:fs/promises'
import { build, type Plugin } from 'esbuild'
import { copyFontkitData } from './fonts.ts'
import { writeNotices } from './notices.ts'

/** esbuild follows a `require` only where the module does not define its own. */
const bundledParsers: Plugin = {
  name: 'bundled-parsers',
  setup(bundler) {
    bundler.onLoad({ filter: /config[\\/]src[\\/]lazy\.ts$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replace('const require = createRequire(import.meta.url)', ''),
      loader: 'ts',
    }))
  },
}

/** The command, in chunks that load when used. Its libraries are bundled, as their packages are many times larger. */
export async function buildCli(): Promise<void> {
  const { peerDependenciesMeta } = JSON.parse(await readFile('package.json', 'utf8'))
  await rm('dist/cli', { recursive: true, force: true })
  const { metafile } = await build({
    entryPoints: ['packages/cli/src/main.ts'],
    outdir: 'dist/cli',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node22.12',
    // Even the installed dependencies are bundled: loading their many small files took a tenth of a short run.
    external: ['@resvg/resvg-wasm', ...Object.keys(peerDependenciesMeta)],
    // For the CommonJS among the libraries.
    banner: {
      js: "import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);",
    },
    minify: !process.env.MERMAID_PRESS_DEBUG,
    metafile: true,
    logLevel: 'error',
    plugins: [bundledParsers],
  })
  await copyFontkitData('dist/cli')
  await writeNotices(Object.keys(metafile.inputs), 'dist/cli/NOTICES.txt')
  await copyWebpDecoder()
}

async function copyWebpDecoder(): Promise<void> {
  const codec = 'node_modules/@jsquash/webp/codec'
  await copyFile(`${codec}/dec/webp_dec.wasm`, 'dist/cli/webp.wasm')
  const licence = await readFile(`${codec}/LICENSE.codec.md`, 'utf8')
  await appendFile('dist/cli/NOTICES.txt', `\n\n----\n\nlibwebp, in webp.wasm\n\n${licence}`)
}
