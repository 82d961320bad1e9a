import { writeFileSync } from 'node:fs'
import path from 'node:path'
import type { Browser } from 'playwright-core'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { afterAll, afterEach, beforeAll } from 'vitest'
import rehypeMermaidPress from '../../src/rehype.ts'
import { launchBrowser, openPage, serve } from '../support/browser.ts'
import { scratchFolder } from '../support/scratch.ts'

export const FLOW = 'flowchart LR\n  A[Write] -->|then| B[Publish]'
export const SEQUENCE = 'sequenceDiagram\n  Reader->>Server: Ask\n  Server-->>Reader: Answer'
export const fence = (source, meta = '') => `\n\n\`\`\`\`\`mermaid ${meta}\n${source}\n\`\`\`\`\`\n\n`

const PAGE_CSS = '[data-theme=dark]{background:#1b1b1d;color:#eee}'
const root = scratchFolder({ 'page.css': PAGE_CSS })
const opened = []
let browser: Browser

beforeAll(async () => {
  browser = await launchBrowser()
})
afterEach(() => Promise.all(opened.splice(0).map((resource) => resource.close())))
afterAll(() => browser.close())

export const siteFile = (name) => path.join(root, name)
export const assets = (url = '/assets') => ({ dir: siteFile('assets'), url })

export async function toHtml(markdown, options = {}) {
  const file = await unified()
    .use(remarkParse)
    .use(remarkRehype, { allowDangerousHtml: true })
    .use(rehypeMermaidPress, { render: 'client', onError: 'warn', assets: assets(), ...options })
    .use(rehypeStringify, { allowDangerousHtml: true })
    .process(markdown)
  return String(file)
}

/** Serves `body` as a page and opens it. `before` gets the page first. */
export async function visit(body, { head = '', html = '', headers, base, before, waitUntil, ...context } = {}) {
  writeFileSync(
    siteFile('index.html'),
    `<!doctype html><html lang="en" ${html}><head><meta charset="utf-8"><link rel="stylesheet" href="page.css">${head}</head><body>${body}</body></html>`,
  )
  const server = await serve(root, { headers, base })
  const tab = await openPage(browser, context)
  opened.push(tab.page, server)
  const warnings = []
  tab.page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()))
  await before?.(tab.page)
  await tab.page.goto(server.url, { waitUntil })
  return { ...tab, warnings }
}

/** Builds Markdown, opens it, and waits for its diagrams. */
export async function show(markdown, options = {}, page = {}) {
  const tab = await visit(await toHtml(markdown, options), page)
  await settled(tab.page)
  return tab
}

/** Waits until every figure shows a drawing or an error, in `mode` if one is given. */
export async function settled(page, mode?, timeout = 90_000) {
  const done = `[data-mermaid-mode${mode ? `=${mode}` : ''}]:is([data-mermaid-state=drawn],[data-mermaid-state=error])`
  await page.locator(`body:has(figure):not(:has(figure:not(${done})))`).waitFor({ state: 'attached', timeout })
}

export async function switchTo(page, mode, timeout?) {
  await page.evaluate((mode) => document.documentElement.setAttribute('data-theme', mode), mode)
  await settled(page, mode, timeout)
}

export const viewBoxes = (page) =>
  page.$$eval('.mermaid-press-view>svg', (all) =>
    all.map((svg) =>
      svg
        .getAttribute('viewBox')
        .split(' ')
        .map((n) => Math.round(n)),
    ),
  )

export const repeatedIds = (page) =>
  page.$$eval('[id]', (all) => all.map(({ id }) => id).filter((id, index, ids) => ids.indexOf(id) !== index))

/** References to a marker, filter or gradient that is not in the same drawing. */
export const lostReferences = (page) =>
  page.$$eval('.mermaid-press-view>svg *', (all) =>
    all.flatMap((element) =>
      ['marker-start', 'marker-end'].flatMap((name) => {
        const id = element.getAttribute(name)?.match(/#([^)"]+)/)?.[1]
        return id && document.getElementById(id)?.closest('figure') !== element.closest('figure') ? [id] : []
      }),
    ),
  )

/** Holds back the requests that match until the returned function is called. */
export function gate(pattern) {
  const { promise, resolve } = Promise.withResolvers()
  return { open: resolve, before: (page) => page.route(pattern, (route) => promise.then(() => route.continue())) }
}
