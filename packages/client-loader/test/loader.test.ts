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
import { mermaidUrls } from '../src/mermaids.ts'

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
  expect(html.match(/<\/script|<!--/g)).toEqual(html.match(/<script [^>]*data-mermaid-press/g).map(() => '</script'))
})

test.each([
  [undefined, '/js/m.js'],
  [{ dir: '/site/a/b', url: '/docs/a/b/' }, '../../js/m.js'],
  [{ dir: '/site/a', url: '../../a' }, '../js/m.js'],
  [{ dir: '/site/a', url: '/elsewhere' }, '/js/m.js'],
  [{ dir: '/site/a', url: 'https://static.example/a' }, '/js/m.js'],
])('with assets %j, the client.url js/m.js is %s', (assets, url) => {
  expect(mermaidUrls(resolveOptions({ assets, client: { url: 'js/m.js' } })).mermaidUrls).toBe(url)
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

const asking = (version) => `<figure class="mermaid-press" data-version="${version}">${PRE}</figure>`

test.each([
  [{}, PRE, ['draw-12', 'draw-13', 'mermaid-12', 'mermaid-13']],
  [{ mermaidVersion: 13 }, PRE, ['draw-13', 'mermaid-13']],
  [{ mermaidVersion: 12 }, PRE, ['draw-12', 'mermaid-12']],
  [{ mermaidVersion: 13 }, asking(12), ['draw-12', 'draw-13', 'mermaid-12', 'mermaid-13']],
  [{ mermaidVersion: 12 }, asking('auto'), ['draw-12', 'draw-13', 'mermaid-12', 'mermaid-13']],
  [{ client: { version: '13.0.0' } }, asking(12), ['draw-13', 'mermaid-13']],
  [{ client: { version: '12.4.1' } }, PRE, ['draw-12', 'mermaid-12']],
  [{ client: { version: '^11' } }, PRE, ['draw-12']],
])('with %j, the page %s gets only %j', (options, html, expected) => {
  const dir = scratchFolder()
  run(html, { ...options, assets: { dir, url: '/' } })
  expect(readdirSync(dir).flatMap((name) => /^(?:draw|mermaid)-1[23](?=[-.])/.exec(name) ?? [])).toEqual(expected)
  const inline = run(html, options).match(/(?<=data-mermaid-press=")draw-\d+/g)
  expect(inline.sort()).toEqual(expected.filter((name) => name.startsWith('draw')))
})

test('a site with a Mermaid of its own gets no copy of ours, only the math for a 13', () => {
  const dir = scratchFolder()
  run(PRE, { client: { url: '/own.js' }, assets: { dir, url: '/' } })
  const [folder, ...others] = readdirSync(dir).filter((name) => name.startsWith('mermaid-'))
  expect([readdirSync(path.join(dir, folder)), others]).toEqual([['NOTICES.txt', 'mathjax.js'], []])
})

test('inlines the icons of an installed Font Awesome that a page names', () => {
  const html = run('<pre class="mermaid">graph LR; A[fa:fa-user] --> B[car]</pre>')
  const packs = JSON.parse(/data-mermaid-press="icons">(.*?)<\/script>/.exec(html)[1])
  expect(Object.keys(packs['fa6-solid'].icons)).toEqual(['user'])
})
