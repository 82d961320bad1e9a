import { readdirSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { corpus } from '../support/data.ts'
import { checkSite } from './checks.ts'
import { exampleProject, fence, flow, sourcesIn, WRONG_PAGE } from './project.ts'

const CONFIG = 'docs/.vitepress/config.js'
const DIST = 'docs/.vitepress/dist'
// biome-ignore lint/suspicious/noTemplateCurlyInString: the label must look like code.
const AWKWARD = 'flowchart LR\n  A["it\'s `${x}` \\n {{ y }} $& &lt;/script>"] --> B{{Hexagon}}'
const copy = (files) => exampleProject('vitepress', 'vitepress', ['docs'], files)

const ADDITIONS = {
  'docs/awkward.md': `# Awkward\n${fence(AWKWARD)}\n[Home](./)\n\n{{ 1 + 1 }}\n`,
  'docs/ways.md': `<script setup>import { data } from './posts.data.js'</script>

::: v-pre
${fence(flow('Verbatim'))}
:::

<<< ./flow.mmd{mermaid}

<div v-html="data[0].html"></div>

[Home](./)
`,
  'docs/flow.mmd': flow('Snippet'),
  'docs/post.md': fence(flow('Loaded')),
  'docs/posts.data.js': `import { createContentLoader } from 'vitepress'
    export default createContentLoader('post.md', { render: true })`,
}

const projects = {}
const site = checkSite({
  base: '/ladle/',
  accent: '--vp-c-brand-1',
  async build(route) {
    const project = copy(ADDITIONS)
    project.edit(CONFIG, "{ theme: 'site'", `{ render: '${route}', theme: 'site'`)
    project.edit(CONFIG, "title: 'Ladle',", "title: 'Ladle', mermaid: { sequence: { mirrorActors: false } },")
    const { status, log } = await project.run('build', 'docs')
    expect(status, log).toBe(0)
    projects[route] = project
    return path.join(project.root, DIST)
  },
  diagrams: { path: 'orders.html', count: 2, label: 'Kitchen', highlighted: '.language-js .line span[style]' },
  plain: { path: '', follow: (page) => page.getByRole('link', { name: 'how an order moves' }).click(), inPlace: true },
  tabs: { path: 'running.html', label: 'Queue', reveal: (page) => page.getByText('A chain').click() },
  async setMode(page, mode) {
    const toggle = page.locator('.VPNavBarAppearance button')
    await page.waitForFunction(() => document.querySelector('#app').__vue_app__)
    const isDark = await page.evaluate(() => document.documentElement.classList.contains('dark'))
    if (isDark !== (mode === 'dark')) await toggle.click()
  },
})

async function leaveAndReturn(page) {
  await page.waitForLoadState('networkidle')
  await page.getByRole('link', { name: 'Home', exact: true }).click()
  await page.getByRole('heading', { name: 'Ladle' }).waitFor()
  await page.goBack()
  await page.locator('figure').first().waitFor()
}

test('a diagram is drawn under `v-pre`, from `<<<` and by a content loader, at first and after a move', async () => {
  const { page } = await site.open('build', 'ways.html')
  const labels = () => page.locator('.mermaid-press-view>svg text').allTextContents()
  expect(await labels()).toEqual(['Verbatim', 'B', 'Snippet', 'B', 'Loaded', 'B'])
  await leaveAndReturn(page)
  expect(await labels()).toEqual(['Verbatim', 'B', 'Snippet', 'B', 'Loaded', 'B'])
})

test('a label keeps what Vue and JavaScript would take for code, at first and after a move', async () => {
  const { page } = await site.open('build', 'awkward.html')
  const shown = () => page.$eval('figure', (figure) => [figure.dataset.source, figure.querySelector('svg').textContent])
  const first = await shown()
  expect(first).toEqual([AWKWARD, expect.stringContaining('{{ y }}')])
  await leaveAndReturn(page)
  expect(await shown()).toEqual(first)
})

test('the first page does not get its drawings again as script, and the search has labels but no syntax', async () => {
  await site.built('build')
  const { root, read } = projects.build
  const asset = (pattern) => {
    const names = readdirSync(path.join(root, DIST, 'assets'), { recursive: true })
    return read(`${DIST}/assets/${names.find((name) => pattern.test(name))}`)
  }
  expect(asset(/^orders.*lean/)).not.toContain('<svg')
  const index = asset(/localSearchIndex/)
  expect(index).toContain('courier')
  expect(index).not.toMatch(/flowchart|mermaid_press|sequencediagram/i)
})

test('Mermaid’s configuration is read from where vitepress-plugin-mermaid has it', async () => {
  const { page } = await site.open('build', 'orders.html')
  expect(await page.locator('.mermaid-press-view>svg:first-child text').getByText('Guest').count()).toBe(1)
})

test('mistakes are reported at their lines, in an included file too, and fail the build', async () => {
  const { status, log } = await copy({
    'docs/one.md': WRONG_PAGE,
    'docs/two.md': '---\ntitle: Two\n---\n\n# Two\n\n<!--@include: ./parts/wrong.md-->\n',
    'docs/parts/wrong.md': `## Part\n\n::: tip\n${fence(flow('A (b)'))}:::\n`,
  }).run('build', 'docs')
  expect(new Set(log.match(/docs\S+(?= {2}error)/g))).toEqual(new Set(['docs/one.md:8:11', 'docs/parts/wrong.md:7:7']))
  expect(status).toBe(1)
})

test('the development server shows edits to a page, a diagram’s file and the options, and a mistake in its place', async () => {
  const project = copy({
    'docs/live.md': fence(flow('First')) + fence('', 'file=flow.mmd'),
    'docs/flow.mmd': flow('Filed'),
    'diagrams.yml': 'contrast: true\n',
  })
  project.edit(CONFIG, "{ theme: 'site'", "{ config: 'diagrams.yml', theme: 'site'")
  const { page, labels, log } = await project.serve(['dev', 'docs', '--host', '127.0.0.1'], '/ladle/live.html')
  await expect.poll(labels, { timeout: 90_000 }).toEqual(expect.arrayContaining(['First', 'Filed']))
  await page.locator('figure').first().hover()
  await page.getByRole('button', { name: 'Zoom in' }).first().waitFor()
  project.write('docs/flow.mmd', flow('Refiled'))
  await expect.poll(labels).toContain('Refiled')
  project.write('docs/live.md', WRONG_PAGE)
  await expect.poll(() => page.locator('.mermaid-press-error').textContent()).toContain('docs/live.md:8:11')
  expect(log()).toContain('docs/live.md:8:11')
  project.write('docs/live.md', fence(flow('Second')))
  await expect.poll(labels).toContain('Second')
  project.write('diagrams.yml', 'mermaid: { themeVariables: { mainBkg: "#ffe4b5" } }\n')
  await expect.poll(() => page.content().catch(() => ''), { timeout: 90_000 }).toContain('#ffe4b5')
}, 240_000)

const wild = corpus('wild.jsonl').map(({ source }) => source)
test.skipIf(wild.length === 0)(
  'all of wild.jsonl builds, and every figure has the source of its fence',
  { timeout: 400_000 },
  async () => {
    const pages = Array.from({ length: 10 }, (_, page) => wild.filter((_, index) => index % 10 === page))
    const project = copy(
      Object.fromEntries(pages.map((sources, at) => [`docs/${at}.md`, sources.map((each) => fence(each)).join('')])),
    )
    project.edit(CONFIG, "fit: 'responsive'", 'fit: false')
    const { status, log } = await project.run('build', 'docs')
    expect(status, log).toBe(0)
    const trimmed = (sources) => sources.map((source) => source.trim())
    for (const [at, sources] of pages.entries())
      expect(trimmed(sourcesIn(project.read(`${DIST}/${at}.html`)))).toEqual(trimmed(sources))
  },
)
