import { writeFileSync } from 'node:fs'
import path from 'node:path'
import type { Browser } from 'playwright-core'
import { afterAll, beforeAll, onTestFinished } from 'vitest'
import { PIPELINES } from '../../packages/markdown/test/pipeline.ts'
import { launchBrowser, openPage, serve } from '../support/browser.ts'
import { scratchFolder } from '../support/scratch.ts'

export const FLOW = 'flowchart LR\n  A[Write] --> B[Publish]'
export const STRICT = { 'content-security-policy': "default-src 'self'" }
export const ROUTES_AND_VERSIONS = ['build', 'client'].flatMap((render) =>
  [13, 12].map((mermaidVersion) => [`the ${render} route with Mermaid ${mermaidVersion}`, { render, mermaidVersion }]),
)
export const chain = (direction, length) =>
  `flowchart ${direction}\n  ${Array.from({ length }, (_, index) => `S${index}[Step number ${index}]`).join(' --> ')}`

// The page's colour is the same in both modes, so that only a diagram can change a screenshot.
const PAGE_CSS = 'html{background:#808080;color:#000}svg,img{max-width:100%}.auto{color-scheme:light dark}'
const root = scratchFolder({ 'page.css': PAGE_CSS })
const cache = new Map()
let browser: Browser
beforeAll(async () => {
  browser = await launchBrowser()
})
afterAll(() => browser.close())

/** Builds a post and opens it. `edit` changes the post's HTML, and the rest of the settings are the browser's. */
export async function show(markdown, options = {}, { headers, edit = String, ...context } = {}) {
  const [[, pipeline]] = PIPELINES
  const assets = { dir: path.join(root, 'assets'), url: 'assets' }
  const body = await edit(String(await pipeline({ cache, assets, ...options }).process(markdown)))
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

export const picture = async (page, index = 0) =>
  (await page.locator('.mermaid-press-view').nth(index).screenshot({ caret: 'initial' })).toString('base64')

export const mark = (page, name, value) =>
  page.evaluate((pair) => document.documentElement.setAttribute(...pair), [name, value])

/** The size of each drawing that a figure shows. */
export const shownIn = (page, index = 0) =>
  page
    .locator('.mermaid-press-view')
    .nth(index)
    .locator(':scope>svg:visible,.mermaid-press-pictures>:first-child:visible')
    .evaluateAll((all) =>
      all.map((drawing) => {
        const { width, height } = drawing.getBoundingClientRect()
        const natural = Number(drawing.getAttribute('width'))
        return { width, height, natural, scale: width / natural }
      }),
    )
