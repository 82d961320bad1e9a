import { readFileSync } from 'node:fs'
import { mkdir, writeFile } from 'node:fs/promises'
import { type Comment, tokenizer } from 'acorn'
import { DEFAULTS } from '../../packages/config/src/resolve.ts'
import { optionSchemas } from '../../packages/config/src/schema.ts'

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
  await mkdir('dist', { recursive: true })
  await writeFile('dist/schema.json', `${JSON.stringify(schema)}\n`)
}
