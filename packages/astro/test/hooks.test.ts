import { pathToFileURL } from 'node:url'
import { expect, test, vi } from 'vitest'
import { scratchFolder } from '../../../test/support/scratch.ts'
import mermaid from '../src/index.ts'
import { openSite } from '../src/site.ts'

/** Runs the set-up hook as an Astro that the example sites do not have would, and gives the remark plugins it adds. */
function setUp(markdown: object, mdxVersion = '8.0.0') {
  const folder = scratchFolder({ 'node_modules/@astrojs/mdx/package.json': JSON.stringify({ version: mdxVersion }) })
  const root = pathToFileURL(`${folder}/`)
  const config = { root, cacheDir: root, publicDir: root, base: '/', build: { assets: '_astro' }, markdown }
  const updateConfig = vi.fn()
  const context = { config, command: 'build', isRestart: false, logger: console, updateConfig, addWatchFile() {} }
  mermaid().hooks['astro:config:setup'](context)
  return updateConfig.mock.calls.flatMap(([change]) => change.markdown?.remarkPlugins ?? [])
}

test('uses markdown.remarkPlugins where Astro has no processor, or its MDX knows of none', () => {
  expect(setUp({})).toHaveLength(1)
  expect(setUp({ processor: { name: 'unified', options: {} } }, '5.0.6')).toHaveLength(1)
  expect(setUp({ processor: { name: 'unified', options: {} } }, '6.0.0')).toHaveLength(0)
})

test('a processor that outlives a restart keeps the site’s plugins and has ours once', () => {
  const processor = { name: 'satteri', options: { mdastPlugins: [{ name: 'own' }] } }
  setUp({ processor })
  setUp({ processor })
  expect(processor.options.mdastPlugins.map(({ name }) => name)).toEqual(['own', 'mermaid-press'])
})

test('names a processor that it cannot work with', () => {
  expect(() => setUp({ processor: { name: 'other', options: {} } })).toThrow('`markdown.processor` is "other"')
})

test('says what to do under an Astro that is too old', () => {
  const root = pathToFileURL(`${scratchFolder({ 'node_modules/astro/package.json': '{"version":"4.16.0"}' })}/`)
  expect(() => mermaid().hooks['astro:config:setup']({ config: { root } })).toThrow('needs Astro 5 or later')
})

test('a build keeps the mistake of an entry when a later one comes from the same file', async () => {
  const root = pathToFileURL(`${scratchFolder()}/`)
  const config = { root, cacheDir: root, publicDir: root, base: '/', build: { assets: '_astro' } }
  const site = openSite({ cache: false }, { config, command: 'build', logger: console, addWatchFile() {} })
  for (const source of ['graph LR\n  A[(]', 'graph LR\n  A'])
    await site.draw([{ source }], { path: 'data.json', text: '' })
  expect(() => site.press.problems.failOnErrors()).toThrow(/data\.json:\d+:\d+ {2}error/)
})
