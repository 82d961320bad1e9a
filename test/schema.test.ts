import { readFileSync } from 'node:fs'
import { Ajv } from 'ajv'
import { describe, expect, test } from 'vitest'
import { checkOptions, OPTION_NAMES } from '../packages/config/src/schema.ts'

const schema = JSON.parse(readFileSync('dist/schema.json', 'utf8'))
const { INHERIT: _, ...options } = schema.properties

const VALUES = [
  ...[
    true,
    false,
    0,
    12,
    13,
    720,
    20_000,
    '',
    'auto',
    'site',
    'forest',
    'column',
    'file',
    'warn',
    'browser',
    'html.night',
  ],
  ...[[], ['logos'], [''], [{ prefix: 'a', icons: {} }], [{ prefix: 'a' }], {}, { wrong: 1 }],
  ...[{ light: 'forest', dark: { theme: 'base', look: 'neo' } }, { light: 'absent' }, { theme: '^pick()' }],
  ...[{ themeVariables: { lineColor: null } }, { maxEdges: 900 }, { maxEdges: 'many' }, { flowchart: { look: 'odd' } }],
  ...[{ family: 'Inter', files: ['a.ttf'] }, { family: 'Inter' }, { dir: 'a', url: '' }, { dir: 'a' }, { seconds: 5 }],
  ...[
    { seconds: 0 },
    { version: '11.4.1' },
    { version: 'a b' },
    { zoomIn: 'In' },
    { fit: 'All' },
    { de: { fit: 'Ganz' } },
  ],
  ...[{ de: { wrong: 'x' } }, { de: 'x' }],
]

test.each(Object.keys(options))('the JSON Schema and the build agree on %s, and the schema explains it', (name) => {
  const isValid = new Ajv({ allowUnionTypes: true }).compile(schema)
  const verdicts = VALUES.map((value) => [value, checkOptions({ [name]: value }).problems.length === 0])
  expect(VALUES.map((value) => [value, isValid({ [name]: value })])).toEqual(verdicts)
  expect(new Set(verdicts.map(([, verdict]) => verdict))).toEqual(new Set([true, false]))
  expect(options[name].description).toMatch(/^\S.{30,}\.$/)
})

describe('the table in the docs', () => {
  const [table] = readFileSync('docs/options.md', 'utf8').split('\n## ')
  const rows = new Map(
    Array.from(table.matchAll(/^\| `(\w+)` +\| (.*?) +\| (.*)/gm), ([, name, given, meaning]) => [
      name,
      { given, meaning },
    ]),
  )
  const asCode = (value) => `\`${typeof value === 'string' ? `'${value}'` : JSON.stringify(value)}\``

  test('has every option, and no other', () => {
    expect([...rows.keys()].sort()).toEqual(OPTION_NAMES.toSorted())
  })

  test.each(Object.entries(options).filter(([, each]) => each.enum))('names each value of %s', (name, option) => {
    for (const value of option.enum) expect(Object.values(rows.get(name)).join()).toContain(asCode(value))
  })

  // The default selectors are listed on the page about themes.
  const defaulted = Object.entries(options).filter(([name, each]) => 'default' in each && name !== 'darkSelector')
  test.each(defaulted)('gives the default of %s', (name, option) => {
    const bare = (text) => text.replace(/['"\s]/g, '')
    expect(bare(rows.get(name).given)).toContain(bare(asCode(option.default)))
  })
})
