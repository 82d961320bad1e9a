import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { checkSite } from './checks.ts'
import { exampleProject, fence, flow, sourcesIn, WRONG_PAGE } from './project.ts'

const CONFIG = 'next.config.js'
const copy = (files) => exampleProject('next', 'next', ['app', CONFIG, 'mdx-components.js'], files)
const addOptions = (project, options) => project.edit(CONFIG, "{ theme: 'site'", `{ ${options}, theme: 'site'`)

async function build(project, ...flags) {
  const { status, log } = await project.run('build', ...flags)
  expect(status, log).toBe(0)
  return log
}

const site = checkSite({
  base: '/ladle/',
  accent: '--mermaid-press-accent',
  async build(route) {
    const project = copy({
      'app/still/page.md': fence(flow('Still'), 'viewer=false'),
      'mdx-components.js': 'export const useMDXComponents = () => ({ pre: () => null, figure: () => null })',
    })
    addOptions(project, `render: '${route}'`)
    await build(project)
    return path.join(project.root, 'out')
  },
  diagrams: { path: 'orders/', count: 2, label: 'Kitchen' },
  plain: { path: '', follow: (page) => page.getByRole('link', { name: 'how an order moves' }).click(), inPlace: true },
  setMode: (page, mode) =>
    expect
      .poll(async () => {
        // A click before hydration does nothing.
        await page.getByRole('button', { name: mode, exact: true }).click()
        return page.locator('html').getAttribute('class')
      })
      .toBe(mode),
})

test('a Markdown page with a built diagram and no viewer has no script of ours', async () => {
  const { page, requests } = await site.open('build', 'still/')
  await page.waitForLoadState('networkidle')
  expect(await page.locator('.mermaid-press-view>svg text').allTextContents()).toEqual(['Still', 'B'])
  expect(await page.locator('script[data-mermaid-press]').count()).toBe(0)
  expect(requests.filter((url) => url.includes('mermaid-press'))).toEqual([])
})

test('with scripts off, a diagram follows the system’s preference', async () => {
  const { page } = await site.open('build', 'orders/', { javaScriptEnabled: false, colorScheme: 'light' })
  const label = page.locator('svg text').getByText('Kitchen').first()
  const ink = () => label.evaluate((text) => getComputedStyle(text).fill)
  const light = await ink()
  await page.emulateMedia({ colorScheme: 'dark' })
  expect(await ink()).not.toBe(light)
})

test('a build from Turbopack’s cache has the edits to a diagram’s file and the options, its assets and its warnings', async () => {
  const project = copy({ 'app/wrong/page.mdx': WRONG_PAGE })
  // The options lie outside Turbopack's root, where it cannot follow a file.
  const yaml = path.join(mkdtempSync(path.join(tmpdir(), 'next-')), 'diagrams.yml')
  onTestFinished(() => rmSync(path.dirname(yaml), { recursive: true }))
  writeFileSync(yaml, 'onError: warn\n')
  addOptions(project, `config: ${JSON.stringify(yaml)}`)
  const viewerIsThere = () => {
    const [address] = project.read('out/orders/index.html').match(/mermaid-press\/viewer-\w+\.js/)
    return existsSync(path.join(project.root, 'out', address))
  }
  expect(await build(project)).toContain('app/wrong/page.mdx:8:11  error')
  expect(existsSync(path.join(project.root, '.next/cache/turbopack'))).toBe(true)

  rmSync(path.join(project.root, 'public'), { recursive: true })
  expect(await build(project)).toContain('app/wrong/page.mdx:8:11  error')
  expect(viewerIsThere()).toBe(true)

  project.write('app/orders/ticket.mmd', flow('Refiled'))
  writeFileSync(yaml, 'onError: warn\nviewerLabels: { actualSize: Whole }\n')
  await build(project)
  expect(sourcesIn(project.read('out/orders/index.html'))).toContain(flow('Refiled'))
  expect(project.read('out/orders/index.html')).toContain('aria-label="Whole"')
})

test.each(['--turbopack', '--webpack'])('with %s, mistakes fail the build at their lines', async (bundler) => {
  const { status, log } = await copy({
    'app/wrong/page.mdx': WRONG_PAGE,
    'app/orders/ticket.mmd': flow('A (b)'),
  }).run('build', bundler)
  expect(new Set(log.match(/app\S+(?= {2}error)/g))).toEqual(
    new Set(['app/wrong/page.mdx:8:11', 'app/orders/ticket.mmd:2:7']),
  )
  expect(status).toBe(1)
})

test('the development server shows edits to a diagram’s file and the options, and a mistake in its place', async () => {
  const project = copy({ 'diagrams.yml': 'contrast: true\n', 'public/ready.txt': 'Ready' })
  addOptions(project, "config: 'diagrams.yml'")
  // The browser opens no page of the site: with a cold cache, Next.js 16.5 can stop answering when one connects.
  const { page, log } = await project.serve(['dev', '--hostname', '127.0.0.1'], '/ladle/ready.txt')
  const get = async (address) => (await fetch(new URL(address, page.url()))).text()
  const orders = () => get('orders/')
  const [viewer] = (await orders()).match(/mermaid-press\/viewer-\w+\.js/)
  expect(await get(viewer)).toContain('mermaidPressViewer')
  project.write('app/orders/ticket.mmd', flow('Refiled'))
  await expect.poll(orders).toContain('Refiled')
  project.write('diagrams.yml', 'viewerLabels: { actualSize: Whole }\n')
  await expect.poll(orders).toContain('aria-label="Whole"')
  project.write('app/orders/ticket.mmd', flow('A (b)'))
  await expect.poll(orders).toMatch(/mermaid-press-error[^>]*><pre>app\/orders\/ticket.mmd:2:7/)
  await expect.poll(log).toContain('ticket.mmd:2:7')
})
