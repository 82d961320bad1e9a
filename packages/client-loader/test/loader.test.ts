import { readdirSync, readFileSync, rmSync } from 'node:fs'
import path from 'node:path'
import { gzipSync } from 'node:zlib'
import { PRESET_NAMES, resolveOptions } from '@mermaid-press/config'
import rehypeParse from 'rehype-parse'
import rehypeStringify from 'rehype-stringify'
import { unified } from 'unified'
import { expect, test } from 'vitest'
import { scratchFolder } from '../../../test/support/scratch.ts'
import clientLoader, { loaderScript } from '../src/index.ts'
import { mermaidUrl } from '../src/mermaid-url.ts'

const PRE = '<pre class="mermaid">graph LR; A</pre>'
const run = (html, options = {}, fragment = true) =>
  String(unified().use(rehypeParse, { fragment }).use(clientLoader, options).use(rehypeStringify).processSync(html))

test('leaves a page with no diagram alone, and writes nothing for it', () => {
  const dir = scratchFolder()
  expect(run('<pre>mermaid</pre>', { assets: { dir, url: '/' } })).toBe('<pre>mermaid</pre>')
  expect(readdirSync(dir)).toEqual([])
})

test('adds the loader once, styles before the diagrams, to fragments and documents', () => {
  const fragment = run(PRE + PRE)
  expect(fragment).toMatch(/^<style.*<\/pre><script/s)
  expect(fragment.match(/data-mermaid-press="loader"/g)).toHaveLength(1)
  expect(run(fragment)).toBe(fragment)
  expect(run(`<!doctype html><title>T</title>${PRE}`, {}, false)).toMatch(/<\/style><\/head>.*<\/script><\/body>/s)
})

test('tells search indexers to pass over the syntax', () => {
  expect(run(PRE)).toMatch(/<pre[^>]* data-pagefind-ignore="all" data-search-exclude/)
})

test.each([undefined, ...PRESET_NAMES])(
  'the inlined loader with its styles and theme %s is within 4 kB gzipped',
  (theme) => {
    const [loader] = loaderScript({ theme }).split('<script type="module" data-mermaid-press="draw">')
    expect(loader).toContain('IntersectionObserver')
    expect(gzipSync(loader).length).toBeLessThanOrEqual(4000)
  },
)

test('with assets nothing is inline, names follow content, and lost files come back', () => {
  const assets = { dir: path.join(scratchFolder(), 'out'), url: '/out/' }
  const list = () => readdirSync(assets.dir, { recursive: true }).sort()
  const html = loaderScript({ assets })
  expect(html).toMatch(
    /^<link [^>]*href="\/out\/loader-\w+\.css"[^>]*><script [^>]*src="\/out\/loader-\w+\.js"[^>]*><\/script>$/,
  )
  expect(gzipSync(readFileSync(path.join(assets.dir, html.match(/loader-\w+\.js/)[0]))).length).toBeLessThanOrEqual(
    4000,
  )
  const files = list()
  expect(files.filter((file) => file.endsWith('.map'))).toEqual([])
  for (const lost of [files.find((file) => file.includes('chunk-')), '.']) {
    rmSync(path.join(assets.dir, lost), { recursive: true })
    expect(loaderScript({ assets })).toBe(html)
    expect(list()).toEqual(files)
  }
  expect(loaderScript({ assets, theme: 'forest' })).not.toBe(html)
})

test('on its own, the loader runs a caret that chooses the theme', () => {
  const options = { mermaid: { theme: "^window.isNight ? 'dark' : 'default'" } }
  expect(loaderScript(options)).toContain('window.isNight')
  expect(run(PRE, options)).toContain('window.isNight')
})

test('no setting can end the script element', () => {
  const text = '</script><!--'
  const html = loaderScript({ mermaid: { themeCSS: text }, font: { family: text, files: [] } })
  expect(html.match(/<\/script|<!--/g)).toEqual(['</script', '</script'])
})

test.each([
  [undefined, '/js/m.js'],
  [{ dir: '/site/a/b', url: '/docs/a/b/' }, '../../js/m.js'],
  [{ dir: '/site/a', url: '../../a' }, '../js/m.js'],
  [{ dir: '/site/a', url: '/elsewhere' }, '/js/m.js'],
  [{ dir: '/site/a', url: 'https://static.example/a' }, '/js/m.js'],
])('with assets %j, the client.url js/m.js is %s', (assets, url) => {
  expect(mermaidUrl(resolveOptions({ assets, client: { url: 'js/m.js' } }))).toBe(url)
})

test('inlines only the icons that a page names', () => {
  const icons = { one: { body: 'FIRST' }, two: { body: 'SECOND' } }
  const iconPacks = [{ prefix: 'own', icons, aliases: { uno: { parent: 'one' } } }]
  expect(run(PRE, { iconPacks })).not.toMatch(/FIRST|SECOND/)
  expect(run('<pre class="mermaid">service a(own:uno)</pre>', { iconPacks }).match(/FIRST|SECOND/g)).toEqual(['FIRST'])
})

test('finds an installed icon pack, and says how to install one that is absent', () => {
  const site = scratchFolder({
    'node_modules/@iconify-json/own/package.json': '{"version":"1.2.3"}',
    'node_modules/@iconify-json/own/icons.json': '{"prefix":"own","icons":{}}',
  })
  const before = process.cwd()
  process.chdir(site)
  try {
    expect(loaderScript({ iconPacks: ['own'] })).toContain('@iconify-json/own@1.2.3/icons.json')
    expect(() => loaderScript({ iconPacks: ['absent'] })).toThrow('npm install @iconify-json/absent')
  } finally {
    process.chdir(before)
  }
})
