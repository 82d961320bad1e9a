import { clientFigureHtml } from '@mermaid-press/host'
import { parseFragment, serialize } from 'parse5'
import { expect, onTestFinished, test, vi } from 'vitest'
import { scratchFolder } from '../../../test/support/scratch.ts'
import { resolveOptions } from '../../config/src/index.ts'
import * as figure from '../../figure/src/index.ts'
import { addToMdxLoaders } from '../src/mdx-loaders.ts'
import { defaultsFor, pressFor } from '../src/options.ts'
import { createPlugin } from '../src/plugin.ts'
import * as markup from '../src/theme/markup.ts'
import { sourceFigure } from '../src/theme/source-figure.ts'
import { themeAliases } from '../src/theme-aliases.ts'
import { warnOfMissedFences } from '../src/unreached.ts'

const contextWith = (mermaid) => ({
  siteDir: '/site',
  generatedFilesDir: '/site/.docusaurus',
  baseUrl: '/',
  siteConfig: { themeConfig: { mermaid } },
})
const resolve = (mermaid, options = {}) => resolveOptions(options, { defaults: defaultsFor(contextWith(mermaid)) })

function warnings() {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  return () => warn.mock.calls.map(([text]) => text)
}

test('reads themeConfig.mermaid as theme-mermaid does, and lets the plugin’s options win', () => {
  const given = { theme: { light: 'forest' }, options: { maxEdges: 9, theme: 'neutral' } }
  expect(resolve(given).mermaid).toEqual({
    shared: { maxEdges: 9 },
    light: { theme: 'forest' },
    dark: { theme: 'dark' },
  })
  expect(resolve(given, { theme: { light: 'neutral' }, mermaid: { maxEdges: 5 } }).mermaid).toMatchObject({
    shared: { maxEdges: 5 },
    light: { theme: 'neutral' },
  })
  expect(resolve({ options: { theme: 'forest' } }).mermaid).toEqual(resolve(undefined).mermaid)
})

test('names a wrong option', () => {
  expect(() => pressFor(contextWith(undefined), { id: 'default', them: 'ocean' })).toThrow(/`them`.*theme/)
})

const themeFile = (name: string): string => `/site/node_modules/@docusaurus/${name}/lib/theme/Mermaid/index.js`

test('refuses to run beside theme-mermaid', () => {
  const aliases = {
    '@theme/Mermaid': '/site/src/theme/Mermaid.js',
    '@theme-original/Mermaid': themeFile('theme-mermaid'),
  }
  expect(() => themeAliases(aliases)).toThrow(/Remove "@docusaurus\/theme-mermaid"/)
})

test('takes @theme/Mermaid back from a classic theme that is listed later, but not from the site', () => {
  const classic = {
    '@theme/Mermaid': themeFile('theme-classic'),
    '@theme-original/Mermaid': themeFile('theme-classic'),
  }
  const ours = expect.stringMatching(/Mermaid\.jsx$/)
  expect(themeAliases(classic)).toEqual({ '@theme/Mermaid': ours, '@theme-original/Mermaid': ours })
  expect(themeAliases({ ...classic, '@theme/Mermaid': '/site/src/theme/Mermaid.js' })).toEqual({
    '@theme-original/Mermaid': ours,
  })
})

test('joins an MDX loader once, after the site’s own plugins', () => {
  const [own, ours] = [() => {}, () => {}]
  const loader = '/site/node_modules/@docusaurus/mdx-loader/lib/index.js'
  const item = { loader, options: { beforeDefaultRemarkPlugins: [own], processors: {} } }
  for (const _compiler of ['client', 'server']) addToMdxLoaders([false, { use: ['other', item] }], [ours, {}])
  expect(item.options).toEqual({ beforeDefaultRemarkPlugins: [own, [ours, {}]] })
})

test('says what to do when there is no MDX loader, or fences stayed code', async () => {
  expect(() => addToMdxLoaders([{ loader: 'css-loader' }], [() => {}, {}])).toThrow(/mermaid-press\/remark/)
  const said = warnings()
  await warnOfMissedFences(scratchFolder({ 'index.html': '<p>Write <code>language-mermaid</code></p>' }))
  expect(said()).toEqual([])
  await warnOfMissedFences(scratchFolder({ 'a/index.html': '<pre class="prism-code language-mermaid">pie</pre>' }))
  expect(said()).toEqual([expect.stringMatching(/a.index\.html.*mermaid-press\/remark/)])
})

test('the theme writes the same markup as the library', () => {
  expect(figure).toMatchObject({ ...markup })
  const source = 'graph LR\n  A["<b> & \'"] --> B'
  for (const viewer of [true, false]) {
    const [own, library] = [sourceFigure(source, viewer), clientFigureHtml({ source, viewer })]
    expect(serialize(parseFragment(own))).toBe(serialize(parseFragment(library)))
  }
})

test('says what to install under a Docusaurus that is too old', () => {
  expect(() => createPlugin(contextWith(undefined), {})).toThrow('Run: npm install @docusaurus/core@3')
})
