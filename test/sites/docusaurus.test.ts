import { once } from 'node:events'
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import path from 'node:path'
import { DomUtils, parseDocument } from 'htmlparser2'
import type { Page } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { launchBrowser, openPage } from '../support/browser.ts'
import { buildDocusaurus, bundledScripts, fence, startDocusaurus, WRONG_PAGE } from '../support/docusaurus.ts'
import { scratchFolder } from '../support/scratch.ts'
import { checkSite } from './checks.ts'

const EXAMPLE = path.resolve('sites/docusaurus')
const DRAWN = '.mermaid-press-view>svg:first-child'
const flow = (label: string): string => `flowchart LR\n  A[${label}] --> B`
const colours = (fill: string): string => `mermaid:\n  themeVariables:\n    mainBkg: "${fill}"\n`

/** What real sites have and the example does not. */
const ADDITIONS = {
  'docusaurus.config.js': `
    import example from './example.config.js'
    const [[plugin, options]] = example.plugins
    export default {
      ...example,
      i18n: { defaultLocale: 'en', locales: ['en', 'fr'] },
      plugins: [
        [plugin, { ...options, config: 'diagrams.yml' }],
        ['@docusaurus/plugin-content-docs', { id: 'api', path: 'api', routeBasePath: 'api' }],
      ],
    }`,
  'diagrams.yml': 'contrast: true\n',
  'api/jobs.md': `# Jobs\n\n## Calls\n\n${fence(flow('Endpoint'))}`,
  'versions.json': '["2", "1"]',
  'versioned_docs/version-1/jobs.md': `# Jobs\n\n${fence(flow('Older'))}`,
  'i18n/fr/docusaurus-plugin-content-docs/version-1/jobs.md': `# Tâches\n\n${fence(flow('Échéance'))}`,
  // The second is wide enough to have a drawing for phones. Mermaid 12's arrowheads are markers, which need ids.
  'parts/shared.md': [
    fence(flow('Twice')),
    fence(`${flow('Marked')} --> C[Third step] --> D[Fourth step] --> E[Fifth step] --> F[Sixth step]`, 'version=12'),
  ].join('\n'),
  'src/pages/twice.mdx': "import Shared from '../../parts/shared.md'\n\n<Shared />\n\n<Shared />\n",
  'src/pages/commonmark.md': `---\nmdx:\n  format: md\n---\n\n- ~~~Mermaid\n  flowchart LR\n    A["a < b & {c} $& 'd'"]\n  ~~~\n`,
  'src/pages/included.md': fence('', 'file=../../parts/flow.mmd'),
  'parts/flow.mmd': flow('First'),
  'src/pages/live.js': `
    import Mermaid from '@theme/Mermaid'
    import { useState } from 'react'
    export default function Live() {
      const [count, setCount] = useState(0)
      const value = 'flowchart LR\\n  A["a < b & ' + count + '"]'
      return <main><button onClick={() => setCount(count + 1)}>More</button><Mermaid value={value} /></main>
    }`,
  'src/theme/Mermaid.js': `
    import Mermaid from '@theme-original/Mermaid'
    export default function Wrapper(props) {
      return <section data-type={props.value.split(' ')[0]}><Mermaid {...props} /></section>
    }`,
}

function copyOfExample(): string {
  const folder = scratchFolder(ADDITIONS)
  const copy = (from: string, to = from) => cpSync(path.join(EXAMPLE, from), path.join(folder, to), { recursive: true })
  for (const name of ['package.json', 'docs', 'blog', 'src', 'static']) copy(name)
  copy('docs', 'versioned_docs/version-2')
  copy('docusaurus.config.js', 'example.config.js')
  // One link for each package, so that the copy has caches of its own.
  mkdirSync(path.join(folder, 'node_modules'))
  for (const name of readdirSync(path.join(EXAMPLE, 'node_modules')).filter((each) => !each.startsWith('.'))) {
    symlinkSync(path.join(EXAMPLE, 'node_modules', name), path.join(folder, 'node_modules', name))
  }
  return folder
}

const folder = copyOfExample()
const write = (name: string, text: string) => writeFileSync(path.join(folder, name), text)
const read = (...names: string[]): string => readFileSync(path.resolve(folder, ...names), 'utf8')
const labels = (page: Page) => page.locator(DRAWN).locator('text, foreignObject').allTextContents()
const hydrated = (page: Page) => page.locator('html[data-has-hydrated=true]').waitFor({ state: 'attached' })
const figureFetches = (requests: string[]) => requests.filter((url) => /\/figure-\w+\.json$/.test(url))

async function moveTo(page: Page, name: string) {
  await hydrated(page)
  await page.evaluate((url) => {
    history.pushState(null, '', url)
    dispatchEvent(new PopStateEvent('popstate', { state: {} }))
  }, `/ferry/${name}`)
}

const site = checkSite({
  accent: '--ifm-color-primary',
  // The second build finds the first one's cache, and the site's config file unchanged.
  async build(route) {
    const words = ['--out-dir', route, ...(route === 'client' ? ['--locale', 'en'] : [])]
    const { status, output } = await buildDocusaurus(folder, words, { MERMAID_PRESS_RENDER: route })
    expect(status, output).toBe(0)
    expect(output).not.toMatch(/warning|error|mermaid-press:/i)
    return path.join(folder, route)
  },
  base: '/ferry/',
  diagrams: { path: 'docs/jobs/', count: 2, label: 'Queued', highlighted: '.language-js .token.keyword' },
  plain: {
    path: '',
    inPlace: true,
    async follow(page) {
      await hydrated(page)
      await page.getByRole('link', { name: 'The life of a job' }).click()
    },
  },
  tabs: {
    path: 'docs/workers/',
    label: 'Mail pool',
    reveal: (page) => page.getByRole('tab', { name: 'Many machines' }).click(),
  },
  async setMode(page, mode) {
    await hydrated(page)
    const toggle = page.locator('button[aria-label^="Switch between dark and light"]')
    while ((await page.locator('html').getAttribute('data-theme-choice')) !== mode) {
      await toggle.first().dispatchEvent('click')
    }
  },
})

test('hydration keeps the server’s own elements, and fetches no figure, not even for tabs', async () => {
  const { page, requests } = await site.open('build', 'docs/workers/')
  await hydrated(page)
  await page.waitForLoadState('networkidle')
  expect(await labels(page)).toEqual(expect.arrayContaining(['Web server', 'Mail pool']))

  await page.addInitScript((selector) => {
    new MutationObserver(() => (window.firstSeen ??= document.querySelector(selector))).observe(document, {
      subtree: true,
      childList: true,
    })
  }, DRAWN)
  await page.goto(new URL('../jobs/', page.url()).href)
  await hydrated(page)
  await page.waitForLoadState('networkidle')
  expect(await page.evaluate(() => window.firstSeen.isConnected)).toBe(true)
  expect(figureFetches(requests)).toEqual([])
})

test.each(['build', 'client'] as const)('hydration never takes our styles out of the page: %s', async (route) => {
  const { page } = await site.open(route, '')
  await page.addInitScript(() => {
    window.removedStyles = []
    new MutationObserver((records) => {
      const removed = records.flatMap(({ removedNodes }) => [...removedNodes])
      window.removedStyles.push(...removed.filter((node) => node.matches?.(':is(link,style)[data-mermaid-press]')))
    }).observe(document, { subtree: true, childList: true })
  })
  // A slow device hydrates in several steps.
  await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: 4 })
  await page.goto(new URL('docs/jobs/', page.url()).href)
  await hydrated(page)
  expect(await page.evaluate(() => window.removedStyles.length)).toBe(0)
})

test('the JavaScript holds no SVG', async () => {
  const outDir = await site.built('build')
  const [outline] = /(?<= d=")M[^"]{40,}/.exec(read(outDir, 'docs/jobs/index.html').split('<figure')[1])
  const scripts = bundledScripts(outDir)
  expect(scripts).toContain('The life of a job')
  expect(scripts).not.toContain(outline)
  expect(scripts).not.toContain('light-dark(')
})

test.each([1280, 360])('at %i px, a figure that is on its way takes the room that it will need', async (width) => {
  const { page } = await site.open('build', '', { viewport: { width, height: 700 } })
  const { promise: released, resolve: release } = Promise.withResolvers()
  await page.route('**/figure-*.json', (route) => released.then(() => route.continue()))
  await moveTo(page, 'docs/jobs/')
  await expect.poll(() => page.locator('figure[aria-busy]').count()).toBe(2)
  const heights = () => page.$$eval('figure', (all) => all.map((each) => each.getBoundingClientRect().height))
  const before = await heights()
  release()
  await expect.poll(() => page.locator(DRAWN).count()).toBe(2)
  expect(await heights()).toEqual(before.map((height) => expect.closeTo(height, 0)))
})

test('a figure whose file is gone, as after a deploy, is drawn in the browser', async () => {
  const { page } = await site.open('build', '')
  await page.route('**/figure-*.json', (route) => route.fulfill({ contentType: 'text/html', body: '<h1>Home</h1>' }))
  await moveTo(page, 'docs/jobs/')
  await expect.poll(() => labels(page)).toContain('Queued')
})

test('versions and locales each show their own diagram, on arrival and on moving there', async () => {
  const outDir = await site.built('build')
  expect(read(outDir, 'docs/1/jobs/index.html')).toContain('>Older</text>')
  expect(read(outDir, 'docs/next/jobs/index.html')).toContain('>Queued</text>')
  expect(read(outDir, 'fr/docs/1/jobs/index.html')).toContain('>Échéance</text>')
  const { page, requests } = await site.open('build', 'fr/')
  await moveTo(page, 'fr/docs/1/jobs/')
  await expect.poll(() => labels(page)).toContain('Échéance')
  expect(figureFetches(requests)).toEqual([expect.stringContaining('/ferry/fr/assets/')])
})

test('a second docs instance shows its own diagram, in each locale', async () => {
  const outDir = await site.built('build')
  for (const locale of ['', 'fr']) expect(read(outDir, locale, 'api/jobs/index.html')).toContain('>Endpoint</text>')
})

test('the commands that build nothing work, and leave the YAML file and the fences alone', async () => {
  const copy = copyOfExample()
  const yaml = '## Colours\ncontrast: true\n'
  writeFileSync(path.join(copy, 'diagrams.yml'), yaml)
  async function run(...words: string[]): Promise<void> {
    const { child, output } = startDocusaurus(copy, words)
    expect((await once(child, 'close'))[0], output()).toBe(0)
  }
  await run('write-translations', '--locale', 'fr')
  expect(JSON.parse(read(copy, 'i18n/fr/docusaurus-theme-classic/navbar.json')).title.message).toBe('Ferry')
  await run('write-heading-ids')
  expect(read(copy, 'api/jobs.md')).toBe(`# Jobs\n\n## Calls {#calls}\n\n${fence(flow('Endpoint'))}`)
  expect(read(copy, 'diagrams.yml')).toBe(yaml)
  await run('docs:version:api', '1')
  expect(read(copy, 'api_versioned_docs/version-1/jobs.md')).toContain('Endpoint')
  rmSync(path.join(copy, 'src/theme'), { recursive: true })
  await run('swizzle', 'mermaid-press', 'Mermaid', '--wrap', '--javascript', '--danger')
  expect(read(copy, 'src/theme/Mermaid.js')).toContain('@theme-original/Mermaid')
}, 240_000)

test('a search plugin that takes all text finds no description, which is in the locale’s own terms', async () => {
  const outDir = await site.built('build')
  const [english, french] = ['', 'fr'].map((locale) => parseDocument(read(outDir, locale, 'docs/1/jobs/index.html')))
  const descriptionIn = (page) => DomUtils.getElementsByTagName('desc', page)[0].attribs['aria-label']
  expect([descriptionIn(english), descriptionIn(french)]).toEqual(['Older to B.', 'Échéance → B.'])
  expect(DomUtils.textContent(english)).toContain('Older')
  expect(DomUtils.textContent(english)).not.toContain('Older to B')
})

test('a partial that stands twice repeats no id, on arrival or on coming back', async () => {
  const { page } = await site.open('build', 'twice/')
  async function expectOwnIds() {
    await expect.poll(() => page.locator(DRAWN).count()).toBe(4)
    expect(await page.locator('svg.mermaid-press-narrow').count()).toBe(2)
    const ids = await page.$$eval('figure [id]', (all) => all.map(({ id }) => id))
    expect(new Set(ids).size).toBe(ids.length)
    const hasOwnArrow = (svg) =>
      [...svg.querySelectorAll('path')].some((line) =>
        getComputedStyle(line).markerEnd.includes(`#${svg.querySelector('marker').id}"`),
      )
    const withMarkers = await page.locator(DRAWN, { hasText: 'Marked' }).all()
    expect(await Promise.all(withMarkers.map((svg) => svg.evaluate(hasOwnArrow)))).toEqual([true, true])
    const hasOwnRules = (svg) => svg.querySelector('style').textContent.includes(`#${svg.id} `)
    for (const svg of await page.locator(DRAWN).all()) expect(await svg.evaluate(hasOwnRules)).toBe(true)
  }
  await expectOwnIds()
  await moveTo(page, '')
  await expect.poll(() => page.locator(DRAWN).count()).toBe(0)
  await page.goBack()
  await expectOwnIds()
})

test.each(['build', 'client'] as const)('a CommonMark page’s source arrives as typed: %s', async (route) => {
  const { page } = await site.open(route, 'commonmark/')
  await expect.poll(() => labels(page)).toContain("a < b & {c} $& 'd'")
  expect(await page.locator('li>section[data-type=flowchart] figure').count()).toBe(1)
})

test('@theme/Mermaid draws its value, and again when that changes', async () => {
  const { page } = await site.open('build', 'live/')
  await expect.poll(() => labels(page)).toContain('a < b & 0')
  await hydrated(page)
  await page.getByRole('button', { name: 'More' }).click()
  await expect.poll(() => labels(page)).toContain('a < b & 1')
  expect(await page.locator('figure').count()).toBe(1)
})

test('the blog’s list shows the diagram of an excerpt', async () => {
  const { page } = await site.open('build', '')
  await moveTo(page, 'blog/')
  await expect.poll(() => labels(page)).toContain('Dropped')
  expect(await page.locator(DRAWN).count()).toBe(1)
})

const xmlText = (tag: string) => (text: string) =>
  DomUtils.textContent(DomUtils.getElementsByTagName(tag, parseDocument(text, { xmlMode: true })))

test.each([
  ['blog/rss.xml', xmlText('content:encoded')],
  ['fr/blog/atom.xml', xmlText('content')],
  ['blog/feed.json', (text: string) => JSON.parse(text).items[0].content_html],
])('%s holds images that load, with no SVG, style or script', async (name, contentOf) => {
  const feed = read(await site.built('build'), name)
  const { page } = await site.open('build', 'logo.svg')
  const { origin } = new URL(page.url())
  await page.goto(`${origin}/ferry/blog/feed.json`)
  if (name.endsWith('.xml')) {
    const isWellFormed = (text) => !new DOMParser().parseFromString(text, 'text/xml').querySelector('parsererror')
    expect(await page.evaluate(isWellFormed, feed)).toBe(true)
  }
  const html = contentOf(feed)
  expect(html).not.toMatch(/<svg|<style|<script|<input/)
  expect(html.match(/<img src="https:\/\/example\.org\/ferry\//g)).toHaveLength(2)
  await page.setContent(html.replaceAll('https://example.org', origin))
  const images = await page.$$eval('img', (all) => all.map((image) => [image.naturalWidth > 100, image.alt]))
  expect(images).toEqual([
    [true, expect.stringContaining('Parked')],
    [true, expect.stringContaining('ATTEMPT')],
  ])
})

test('the development server follows edits to a page, a diagram’s file and the YAML, and shows a mistake in place', async () => {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await new Promise((resolve) => probe.close(resolve))
  write('src/pages/edited.md', fence(flow('Before')))
  const server = startDocusaurus(folder, ['start', '--no-open', '--host', '127.0.0.1', '--port', String(port)])
  const browser = await launchBrowser()
  onTestFinished(async () => {
    await browser.close()
    if (server.child.kill()) await once(server.child, 'close')
  })
  await expect.poll(server.output, { timeout: 100_000 }).toMatch(/compiled successfully/i)
  const { page, errors } = await openPage(browser)
  // An update may reload the page under a question.
  const shown = () => labels(page).catch(() => [])

  await page.goto(`http://127.0.0.1:${port}/ferry/included/`)
  await expect.poll(shown).toContain('First')
  expect(errors).toEqual([])
  write('parts/flow.mmd', flow('Second'))
  await expect.poll(shown).toContain('Second')
  write('diagrams.yml', colours('#ffe4b5'))
  await expect.poll(() => page.content().catch(() => '')).toContain('#ffe4b5')

  await page.goto(`http://127.0.0.1:${port}/ferry/edited/`)
  await expect.poll(shown).toContain('Before')
  write('src/pages/edited.md', WRONG_PAGE)
  await expect.poll(() => page.locator('.mermaid-press-error').textContent()).toContain('src/pages/edited.md:8:')
  expect(server.output()).toContain('src/pages/edited.md:8:')
  write('src/pages/edited.md', fence(flow('After'), 'render=client'))
  await expect.poll(shown).toContain('After')
}, 240_000)

test('a build reports each mistake once, at its line in its own file, and fails', async () => {
  write('docs/wrong.md', WRONG_PAGE)
  write('blog/2026-04-01-wrong.md', `${WRONG_PAGE}\n{/* truncate */}\n`)
  write('parts/flow.mmd', flow('Build (fast)'))
  const { status, output } = await buildDocusaurus(folder, ['--out-dir', 'failed', '--locale', 'en'])
  expect(output.match(/\S+:\d+(?=:\d+ +error)/g), output).toEqual([
    'blog/2026-04-01-wrong.md:8',
    'docs/wrong.md:8',
    'parts/flow.mmd:2',
  ])
  expect(output).toContain('8 |   B[Build (fast)] --> C')
  expect(status).toBe(1)
})
