import { existsSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Browser } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { FLOW, fence, project } from '../../packages/cli/test/command.ts'
import { createRenderer } from '../../packages/renderer/src/index.ts'
import { launchBrowser } from '../support/browser.ts'
import { openEditor } from './page.ts'
import { runEditor } from './running.ts'

const RICH = 'flowchart LR\n  a@{ icon: "own:dot", label: "Dot" } --> b["$$x^2$$"] --> c[Привет, 世界]'
const ELK = '---\nconfig:\n  layout: elk\n---\nflowchart LR\n  Elk --> Moose'

const SITE = {
  theme: 'ocean',
  darkSelector: '.night',
  iconPacks: [{ prefix: 'own', icons: { dot: { body: '<circle r="8"/>' } } }],
}
const FONT = {
  family: 'Inter',
  files: [path.resolve('node_modules/@fontsource/inter/files/inter-latin-400-normal.woff2')],
}

let browser: Browser
beforeAll(async () => {
  browser = await launchBrowser()
})
afterAll(() => browser.close())

async function built(options: object, source: string, alt?: string) {
  const renderer = createRenderer({ fit: 'column', ...options, cache: false })
  onTestFinished(() => renderer.close())
  return renderer.render(source, { alt })
}

describe('the served editor', { timeout: 240_000 }, () => {
  const options = { ...SITE, font: FONT }
  let site: Awaited<ReturnType<typeof runEditor>>
  let editor: Awaited<ReturnType<typeof openEditor>>

  beforeAll(async () => {
    const fences = [fence(RICH), fence(FLOW, ' title="Old" version=12 alt="Two steps"')]
    site = await runEditor({
      'post.md': fences.join('\n'),
      'mermaid-press.yml': JSON.stringify({ ...options, cache: 'kept' }),
    })
    editor = await openEditor(browser, site.url)
  })
  afterAll(() => editor?.page.close())

  test('exports the build’s bytes for a diagram of Mermaid 13, with the font, an icon and math', async () => {
    const { svg, mermaidVersion } = await built(options, RICH)
    expect(mermaidVersion).toMatch(/^13/)
    expect(await editor.exported('Dot')).toBe(svg)
    const fonts = await editor.page.evaluate(() => [...document.fonts].map(({ family, status }) => [family, status]))
    expect(fonts).toEqual([['Inter', 'loaded']])
  })

  test('exports the build’s bytes for a diagram of Mermaid 12, in dark mode too', async () => {
    const { svg, mermaidVersion } = await built(options, ELK)
    expect(mermaidVersion).toMatch(/^12/)
    await editor.button('Switch to dark mode').click()
    await editor.write(ELK)
    expect(await editor.exported('Moose')).toBe(svg)
  })

  test('follows a fence’s version= and alt=, and leaves nothing in the cache', async () => {
    await editor.button(/^Old/).click()
    const { svg } = await built({ ...options, mermaidVersion: 12 }, FLOW, 'Two steps')
    expect(await editor.exported('Publish')).toBe(svg)
    expect(existsSync(path.join(site.folder, 'kept'))).toBe(false)
  })

  test('draws in the page what only a browser can', async () => {
    await editor.write('flowchart LR\n  a["$$x^2$$"] --> b')
    await expect
      .poll(() => editor.page.locator('.frame math').allTextContents())
      .toContainEqual(expect.stringContaining('x2'))
  })

  test('goes on drawing after the command has ended', async () => {
    await site.stop()
    await editor.write('flowchart LR\n  Still --> Here')
    await expect.poll(editor.drawn).toContain('Still')
  })
})

test('the served editor previews a site with carets, which run in the page', async () => {
  const fill = "^document.documentElement.dataset.theme == 'dark' ? '#224466' : '#ffeecc'"
  const mermaid = { theme: 'base', themeVariables: { primaryColor: fill }, callback: '^() => {}' }
  const site = await runEditor({ 'post.md': fence(FLOW), 'mermaid-press.yml': JSON.stringify({ mermaid }) })
  const editor = await openEditor(browser, site.url)
  onTestFinished(() => editor.page.close())
  const markup = () => editor.page.locator('.frame').innerHTML()
  expect(await markup()).toMatch(/#ffeecc|#fec\b/)
  await editor.button('Switch to dark mode').click()
  await expect.poll(markup).toMatch(/#224466|#246\b/)
  expect(await editor.findings()).toEqual(['No mistakes'])
})

test.each([
  ['the font tables', SITE],
  ['the site’s font', { ...SITE, font: FONT }],
])('the single file exports the build’s bytes for a diagram of Mermaid 13, with %s', async (_, options) => {
  const { run, folder } = project({ 'mermaid-press.yml': JSON.stringify(options) })
  expect(run('edit --html editor.html').status).toBe(0)
  const editor = await openEditor(browser, pathToFileURL(path.join(folder, 'editor.html')).href, { offline: true })
  onTestFinished(() => editor.page.close())
  await editor.write(RICH)
  expect(await editor.exported('Dot')).toBe((await built(options, RICH)).svg)
  expect(editor.errors).toEqual([])
})

test.each(['served', 'single file'])('the %s preview shows the full size, the column and the phone', async (kind) => {
  const wide = `flowchart LR\n  ${[...'ABCDEF'].map((id) => `${id}[Check the order ${id}]`).join(' --> ')}`
  const options = { fit: 'responsive', columnWidth: 640 }
  const files = { 'post.md': fence(FLOW), 'mermaid-press.yml': JSON.stringify(options) }
  async function address() {
    if (kind === 'served') return (await runEditor(files)).url
    const { run, folder } = project(files)
    run('edit --html editor.html')
    return pathToFileURL(path.join(folder, 'editor.html')).href
  }
  const editor = await openEditor(browser, await address())
  onTestFinished(() => editor.page.close())
  const svg = editor.page.locator('.frame svg')
  await editor.write(wide)
  expect(await editor.exported('Check')).toBe((await built(options, wide)).svg)
  expect((await svg.boundingBox()).width).toBeLessThanOrEqual(641)

  await editor.button('Phone').click()
  await expect.poll(async () => Number(await svg.getAttribute('width'))).toBeLessThan(358)

  await editor.button('Full size').click()
  await expect.poll(async () => Number(await svg.getAttribute('width'))).toBeGreaterThan(640)
  expect(await editor.exported('Check')).toBe((await built({ fit: false }, wide)).svg)
  expect(editor.errors).toEqual([])
})
