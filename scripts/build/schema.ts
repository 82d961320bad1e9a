import { readFileSync } from 'node:fs'
import { rm, writeFile } from 'node:fs/promises'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { type Comment, tokenizer } from 'acorn'
import { build } from 'esbuild'

type Config = typeof import('../../packages/config/src/resolve.ts') &
  typeof import('../../packages/config/src/schema.ts')

/** Node cannot import it as it is, because npm links no workspace packages when it builds from a git URL. */
async function loadConfigPackage(): Promise<Config> {
  const outfile = path.resolve('dist/config-for-schema.mjs')
  const contents = "export { DEFAULTS } from './resolve.ts'; export { optionSchemas } from './schema.ts'"
  await build({
    stdin: { contents, resolveDir: 'packages/config/src' },
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
  })
  try {
    return await import(pathToFileURL(outfile).href)
  } finally {
    await rm(outfile)
  }
}

/** Each option's doc comment, without its tags, so that an editor shows the same for YAML as for TypeScript. */
function descriptions(): Map<string, string> {
  const file = readFileSync('packages/config/src/options.ts', 'utf8')
  const source = file.slice(file.indexOf('export interface Options'))
  const comments: Comment[] = []
  const tokens = [...tokenizer(source, { ecmaVersion: 'latest', onComment: comments })]
  return new Map(
    comments.map(({ value, end }) => {
      const name = tokens.find(({ start }) => start >= end)
      const [prose = ''] = value.replace(/^\s*\*/gm, '').split(/^\s*@/m)
      return [source.slice(name?.start, name?.end), prose.trim().replace(/\s+/g, ' ')]
    }),
  )
}

/** The JSON Schema of a YAML file of options. */
export async function buildSchema(): Promise<void> {
  const { DEFAULTS, optionSchemas } = await loadConfigPackage()
  const [prose, defaults] = [descriptions(), new Map(Object.entries(DEFAULTS))]
  const options = Object.entries(optionSchemas())
    // A file builds on another with INHERIT.
    .filter(([name]) => name !== 'config')
    .map(([name, schema]) => [name, { description: prose.get(name), default: defaults.get(name), ...schema }])
  const INHERIT = { description: 'The path of another file of options, which this one adds to.', type: 'string' }
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Options of mermaid-press',
    type: 'object',
    properties: { INHERIT, ...Object.fromEntries(options) },
    additionalProperties: false,
  }
  await writeFile('dist/schema.json', `${JSON.stringify(schema)}\n`)
}
