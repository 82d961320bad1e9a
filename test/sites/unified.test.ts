import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { diagramData } from '@mermaid-js/examples'
import { expect, onTestFinished, test } from 'vitest'
import { layoutShiftOf, violationsOf } from '../support/audit.ts'
import { serve, styleOf } from '../support/browser.ts'
import { scratchFolder } from '../support/scratch.ts'
import { checkSite } from './checks.ts'

/** Builds the blog as `npm start -- ...names` does, from a folder that holds `files`. */
function build(files = {}, names = Object.keys(files), route = 'build') {
  const folder = scratchFolder(files)
  const dist = path.join(folder, 'dist')
  const env = { ...process.env, SITE_DIST: dist, CALLER_CWD: folder, MERMAID_PRESS_RENDER: route }
  return { dist, ...spawnSync(process.execPath, ['sites/unified/build.ts', ...names], { env, encoding: 'utf8' }) }
}

const setMode = (page, mode) => page.getByLabel(new RegExp(`^${mode}$`, 'i')).check()

const site = checkSite({
  build(route) {
    const { dist, stdout, stderr } = build({}, [], route)
    expect(stdout, stderr).toMatch(route === 'build' ? /dist\/index\.html\n.*no server/ : /over HTTP/)
    expect(stderr).toBe('')
    return dist
  },
  diagrams: { path: 'deploys.html', count: 2, label: 'Roll out', highlighted: 'pre.shiki span' },
  plain: { path: 'about.html', follow: (page) => page.getByRole('link', { name: /deploys/ }).click() },
  accent: '--mermaid-press-accent',
  setMode,
})

test('a post that quotes a fence gets nothing of ours', async () => {
  expect(readFileSync(path.join(await site.built('build'), 'about.html'), 'utf8')).not.toMatch(/<script|<style|<figure/)
})

test.each([
  ['index.html', 2],
  ['deploys.html', 2],
  ['retries.html', 2],
  ['gallery.html', diagramData.flatMap(({ examples }) => examples).length],
])(
  '%s has its %i diagrams, no script but the viewer, no layout shift, and passes axe in both modes',
  async (name, count) => {
    const { page, errors, requests } = await site.open('build', name)
    expect(await page.locator('.mermaid-press-view>svg:visible').count()).toBe(count)
    expect(await page.locator('script').count()).toBe(1)
    expect(await layoutShiftOf(page)).toBe(0)
    const ids = await page.$$eval('[id]', (all) => all.map(({ id }) => id))
    expect(new Set(ids).size).toBe(ids.length)
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme })
      expect(await violationsOf(page)).toEqual([])
    }
    await page.setViewportSize({ width: 360, height: 700 })
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
    expect(requests.map((url) => path.basename(url))).toEqual([name, 'style.css', expect.stringMatching(/^viewer-/)])
    expect(errors).toEqual([])
  },
)

test('reports the mistakes of all files in one run, and says which diagram went to the client', () => {
  const wrong = '---\ntitle: Post\n---\n\n```mermaid\n%% A comment\nflowchart LR\n  A[Build (fast)]\n```\n'
  const math = '```mermaid version=12\nflowchart LR\n  A["$$x$$"]\n```\n'
  const { status, stderr } = build({ 'a.md': wrong, 'b.md': wrong, 'c.md': math })
  expect(stderr).toMatch(/a\.md:8:11 {2}error.*8 \| {3}A\[Build.*A\["Build \(fast\)"\].*b\.md:8:11.*c\.md:1:1.*math/s)
  expect(status).toBe(1)
})

test('builds the user’s own file, saved as UTF-16, and its client diagram follows the switch', async () => {
  const text = '\uFEFF# Café\r\n\r\n```mermaid render=client\r\nflowchart LR\r\n  Thé --> Lait\r\n```\r\n'
  const { dist, stdout, stderr } = build({ 'my post.md': Buffer.from(text, 'utf16le') })
  expect(stdout, stderr).toMatch(/dist\/my%20post\.html\n.*over HTTP/)
  const server = await serve(dist)
  onTestFinished(server.close)
  const { page } = await site.open('build', 'about.html')
  await page.goto(`${server.url}my%20post.html`)
  const ink = () => styleOf(page, 'figure svg text', 'fill')
  const light = await ink()
  await setMode(page, 'dark')
  await expect.poll(ink).not.toBe(light)
  await setMode(page, 'auto')
  await expect.poll(ink).toBe(light)
  expect(await page.title()).toContain('Café')
  expect(await page.locator('figure svg text').allTextContents()).toEqual(['Thé', 'Lait'])
})

test('a post with no headline takes one from its front matter, as text', () => {
  const { dist } = build({ 'post.md': '---\ntitle: "Tea <b>"\n---\n## First\n' })
  expect(readFileSync(path.join(dist, 'post.html'), 'utf8')).toContain('<h1>Tea &#60;b&#62;</h1><h2>First</h2>')
})

test('names each file that it cannot build, and fails', () => {
  const files = { 'a/post.md': 'A', 'b/post.md': 'B', 'old.md': Buffer.from('One\nCafé', 'latin1') }
  const { status, stderr } = build(files, [...Object.keys(files), 'absent.md', 'a'])
  expect(stderr.trim().split('\n')).toEqual([
    expect.stringContaining('b/post.md: Another file is also post.html'),
    expect.stringContaining('old.md:2: This is not UTF-8'),
    'absent.md: There is no such file.',
    expect.stringContaining('a: This is a folder'),
  ])
  expect(status).toBe(1)
})
