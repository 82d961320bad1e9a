import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import path from 'node:path'
import { chromium } from 'playwright-core'
import { findChromium, findHeadlessShell } from '../../scripts/find-browser.ts'

export const CHROMIUM_FLAGS = [
  '--font-render-hinting=none',
  '--disable-lcd-text',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
]

/** The headless shell chooses other fallback fonts than a reader's Chromium, so a reference picture needs `isFull`. */
export function launchBrowser({ isFull = false } = {}) {
  const executablePath = (!isFull && findHeadlessShell()) || findChromium()
  if (!executablePath) throw new Error('Chromium was not found. Run `npm test`, or set CHROME_PATH.')
  return chromium.launch({ executablePath, args: CHROMIUM_FLAGS })
}

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.json': 'application/json',
}

/** Serves a folder on loopback, under `base`. */
export async function serve(folder, { headers = {}, base = '/' } = {}) {
  const server = createServer(async (request, response) => {
    const pathname = decodeURIComponent(new URL(request.url, 'http://localhost').pathname)
    if (pathname === '/favicon.ico') return response.writeHead(204).end()
    const file = path.join(folder, pathname.slice(base.length))
    for (const candidate of pathname.startsWith(base) ? [file, path.join(file, 'index.html')] : []) {
      const body = await readFile(candidate).catch(() => undefined)
      const type = TYPES[path.extname(candidate)] ?? 'application/octet-stream'
      if (body) return response.writeHead(200, { 'content-type': type, ...headers }).end(body)
    }
    response.writeHead(404).end()
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const close = () => {
    server.closeAllConnections()
    return new Promise((resolve) => server.close(resolve))
  }
  return { url: `http://127.0.0.1:${server.address().port}${base}`, close }
}

/** A page that cannot leave loopback. It records its `requests`, those that tried to go `outside`, and `errors`. */
export async function openPage(browser, options = {}) {
  const page = await browser.newPage(options)
  const seen = { requests: [], outside: [], errors: [] }
  await page.route(
    (url) => url.protocol.startsWith('http') && url.hostname !== '127.0.0.1',
    (route) => {
      seen.outside.push(route.request().url())
      return route.abort()
    },
  )
  page.on('request', (request) => seen.requests.push(request.url()))
  page.on('pageerror', (error) => seen.errors.push(error.message))
  page.on('console', (message) => message.type() === 'error' && seen.errors.push(message.text()))
  return { page, ...seen }
}

/**
 * The computed style of the first match that is on show. It is found and read in one step, since a diagram can be
 * drawn again at any moment, and an element that has left the page has no style.
 */
export async function styleOf(page, selector, property) {
  const read = ([selector, property]) => {
    const element = [...document.querySelectorAll(selector)].find((each) => !each.closest('.mermaid-press-stage'))
    return element && [getComputedStyle(element)[property]]
  }
  const [value] = await (await page.waitForFunction(read, [selector, property])).jsonValue()
  return value
}
