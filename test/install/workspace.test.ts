import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { PATCHED } from '../../packages/mermaid12/build/worker.ts'

const json = (file) => JSON.parse(readFileSync(file, 'utf8'))
const { paths } = json('tsconfig.base.json').compilerOptions

// npm links no workspace packages when it builds from a git URL, so the bundlers then go by `paths` alone.
// The command is a program, and exports nothing.
test.each(readdirSync('packages').filter((folder) => folder !== 'cli'))(
  'every export of %s resolves without the workspace',
  (folder) => {
    const { name, exports } = json(`packages/${folder}/package.json`)
    for (const [subpath, file] of Object.entries(typeof exports === 'string' ? { '.': exports } : exports)) {
      const specifier = path.posix.join(name, subpath)
      const byPattern = paths['@mermaid-press/*'][0].replace('*', specifier.replace('@mermaid-press/', ''))
      expect(paths[specifier]?.[0] ?? byPattern, specifier).toBe(`./${path.posix.join('packages', folder, file)}`)
    }
  },
)

test('the build script itself imports no workspace package', async () => {
  const settings = { bundle: true, packages: 'external', platform: 'node', format: 'esm', tsconfigRaw: '{}' }
  const { metafile } = await build({ ...settings, entryPoints: ['scripts/build.ts'], write: false, metafile: true })
  const imports = Object.values(metafile.inputs).flatMap((input) => input.imports.map((each) => each.path))
  expect(imports).toContain('tsdown')
  expect(imports.filter((name) => name.startsWith('@mermaid-press/'))).toEqual([])
})

test.each(['mermaid12', '.pnpm/mermaid@12.4.1/node_modules/mermaid'])(
  'Mermaid 12 is patched in node_modules/%s',
  (folder) => {
    expect(`/site/node_modules/${folder}/dist/mermaid.core.mjs`).toMatch(PATCHED)
  },
)
