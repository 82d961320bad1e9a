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

export const VERSIONS = ['auto', 12]
/** The words of a flowchart's nodes: Mermaid 12's HTML, or the text of a finished SVG. */
export const LABEL = '.mermaid-press-view>svg :is(.nodeLabel,text)'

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
  const [warnings, notes] = [[], []]
  tab.page.on('console', (message) => message.type() === 'info' && notes.push(message.text()))
  tab.page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()))
  await before?.(tab.page)
  await tab.page.goto(server.url, { waitUntil })
  return { ...tab, warnings, notes }
}

/** `show` and `toHtml` for a site with this `mermaidVersion`. */
export const siteWith = (mermaidVersion) => ({
  show: (markdown, options = {}, page = {}) => show(markdown, { mermaidVersion, ...options }, page),
  toHtml: (markdown, options = {}) => toHtml(markdown, { mermaidVersion, ...options }),
})

/** Which Mermaid drew each figure. Only a finished SVG lacks Mermaid's own role description. */
export const drawnBy = (page) =>
  page.$$eval('.mermaid-press-view>svg', (all) => all.map((svg) => (svg.ariaRoleDescription ? 12 : 13)))

/** For each drawing of `FLOW`, the colour of the shape around "Write", or with `'label'`, of the word itself. */
export const paints = (page, of = 'shape') =>
  page.$$eval(
    '.mermaid-press-view>svg',
    (all, of) =>
      all.map((svg) => {
        const labels = [...svg.querySelectorAll('.nodeLabel p,text')]
        const label = labels.find(({ textContent }) => textContent === 'Write')
        const style = getComputedStyle(label?.querySelector('tspan:not(:has(*))') ?? label ?? svg)
        if (of === 'label') return label instanceof HTMLElement ? style.color : style.fill
        const { x, y } = label?.getBoundingClientRect() ?? {}
        const shape = [...svg.querySelectorAll('rect')].findLast((each) => {
          const box = each.getBoundingClientRect()
          return box.left < x - 2 && x < box.right && box.top < y && y < box.bottom
        })
        return shape && getComputedStyle(shape).fill
      }),
    of,
  )

/** Answers for the CDN from the installed Mermaids. Any version but 13 gets 12. */
export const localCdn = (page) =>
  page.route('https://cdn.jsdelivr.net/npm/mermaid@*/dist/**', (route) => {
    const [version, file] = route.request().url().split('mermaid@')[1].split('/dist/')
    return route.fulfill({
      path: `node_modules/${version.startsWith('13') ? 'mermaid' : 'mermaid12'}/dist/${file}`,
      contentType: 'text/javascript',
      headers: { 'access-control-allow-origin': '*' },
    })
  })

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

/** For each reference to a marker, clip or gradient, whether it leads into the same drawing. */
export const references = (page) =>
  page.$$eval('.mermaid-press-view>svg *', (all) =>
    all.flatMap((element) =>
      ['marker-start', 'marker-end', 'clip-path', 'fill', 'stroke'].flatMap((name) => {
        const [, id] = /#([^)"]+)/.exec(getComputedStyle(element).getPropertyValue(name)) ?? []
        return id ? [document.getElementById(id)?.closest('figure') === element.closest('figure')] : []
      }),
    ),
  )

/** Holds back the requests that match until the returned function is called. */
export function gate(pattern) {
  const { promise, resolve } = Promise.withResolvers()
  return { open: resolve, before: (page) => page.route(pattern, (route) => promise.then(() => route.continue())) }
}
