import { writeFileSync } from 'node:fs'
import path from 'node:path'
import axe from 'axe-core'
import type { Browser } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { fence, PIPELINES } from '../../packages/markdown/test/pipeline.ts'
import { launchBrowser, openPage, serve } from '../support/browser.ts'
import { scratchFolder } from '../support/scratch.ts'

const FLOW = 'flowchart LR\n  A[Write] --> B[Publish]'
const WIDE = `flowchart LR\n  ${Array.from({ length: 9 }, (_, index) => `S${index}[Step number ${index}]`).join(' --> ')}`
const STRICT = { 'content-security-policy': "default-src 'self'" }

// The page's colour is the same in both modes, so that only a diagram can change a screenshot.
const PAGE_CSS = 'html{background:#808080;color:#000}svg,img{max-width:100%}.auto{color-scheme:light dark}'
const root = scratchFolder({ 'page.css': PAGE_CSS })
const cache = new Map()
let browser: Browser
beforeAll(async () => {
  browser = await launchBrowser()
})
afterAll(() => browser.close())

async function show(markdown, options, { headers, edit = String, ...context } = {}) {
  const [[, pipeline]] = PIPELINES
  const assets = { dir: path.join(root, 'assets'), url: 'assets' }
  const body = edit(String(await pipeline({ cache, assets, ...options }).process(markdown)))
  const head = '<meta charset="utf-8"><title>Post</title><link rel="stylesheet" href="page.css">'
  writeFileSync(
    path.join(root, 'index.html'),
    `<!doctype html><html lang="en">${head}<main><h1>Post</h1>${body}</main>`,
  )
  const server = await serve(root, { headers })
  const tab = await openPage(browser, context)
  onTestFinished(() => Promise.all([tab.page.close(), server.close()]))
  await tab.page.goto(server.url)
  return tab
}

const picture = async (page) =>
  (await page.locator('.mermaid-press-view').screenshot({ caret: 'initial' })).toString('base64')
const mark = (page, name, value) =>
  page.evaluate((pair) => document.documentElement.setAttribute(...pair), [name, value])

describe.each([
  ['inline', undefined],
  ['file', STRICT],
])('output: %s', (output, headers) => {
  test('follows the site’s switch, then its color-scheme, and never the system alone', async () => {
    const { page, errors, outside } = await show(fence(FLOW), { output }, { headers, colorScheme: 'light' })
    const light = await picture(page)
    await page.emulateMedia({ colorScheme: 'dark' })
    expect(await picture(page)).toBe(light)
    await mark(page, 'class', 'auto')
    const dark = await picture(page)
    expect(dark).not.toBe(light)
    await mark(page, 'data-theme', 'light')
    expect(await picture(page)).toBe(light)
    await page.emulateMedia({ colorScheme: 'light' })
    await mark(page, 'data-theme', 'dark')
    expect(await picture(page)).toBe(dark)
    expect([errors, outside]).toEqual([[], []])
  })

  test('on a phone, a wide diagram stays legible and scrolls by keyboard in its own box', async () => {
    const viewport = { width: 360, height: 700 }
    const { page } = await show(fence(WIDE) + fence(FLOW), { output }, { headers, viewport })
    const measure = () =>
      page.$eval('.mermaid-press-view', (view) => {
        const shown = view.querySelector('img,svg')
        const { width, height } = shown.getBoundingClientRect()
        const scales = [width / shown.getAttribute('width'), height / shown.getAttribute('height')]
        return { scales, scrolled: view.scrollLeft, fits: view.scrollWidth <= view.clientWidth }
      })
    expect((await measure()).scales).toEqual([expect.closeTo(0.6, 1), expect.closeTo(0.6, 1)])
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
    await page.keyboard.press('Tab')
    await page.keyboard.press('ArrowRight')
    await expect.poll(async () => (await measure()).scrolled).toBeGreaterThan(0)
    await page.evaluate(axe.source)
    expect(await page.evaluate(async () => (await window.axe.run({ preload: false })).violations)).toEqual([])
    await page.emulateMedia({ media: 'print' })
    expect((await measure()).fits).toBe(true)
  })
})

test('a feed reader, which drops the style sheet, shows one picture of a linked diagram', async () => {
  const edit = (html) => html.replace(/<link[^>]*>/, '')
  const { page } = await show(fence(FLOW), { output: 'file' }, { edit })
  const shown = await page.$$eval('figure :is(img,svg)', (all) =>
    all.filter((each) => each.getBoundingClientRect().height > 0).map((each) => each.naturalWidth > 0),
  )
  expect(shown).toEqual([true])
})
