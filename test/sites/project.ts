import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import path from 'node:path'
import { DomUtils, parseDocument } from 'htmlparser2'
import { afterAll, expect, onTestFailed, onTestFinished } from 'vitest'
import { launchBrowser, openPage } from '../support/browser.ts'

export const fence = (source, meta = '') => `\n\`\`\`\`\`mermaid ${meta}\n${source}\n\`\`\`\`\`\n`
export const flow = (label) => `flowchart LR\n  A[${label}] --> B`
/** Its mistake is at line 8, column 11. */
export const WRONG_PAGE = '---\ntitle: Wrong\n---\n\n```mermaid\n%% A comment\nflowchart LR\n  A[Build (fast)]\n```\n'

export const sourcesIn = (html) =>
  DomUtils.getElementsByTagName('figure', parseDocument(html)).map(({ attribs }) => attribs['data-source'])

const folders = []
afterAll(() => {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true })
})

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}

/** A copy of an example site's `names`, with more `files`. It lies within the example, to use its packages. */
export function exampleProject(site, command, names, files = {}) {
  const example = path.resolve('sites', site)
  mkdirSync(path.join(example, '.tmp'), { recursive: true })
  const root = mkdtempSync(path.join(example, '.tmp/site-'))
  folders.push(root)
  for (const name of ['package.json', ...names])
    cpSync(path.join(example, name), path.join(root, name), { recursive: true })
  const read = (name) => readFileSync(path.join(root, name), 'utf8')
  function write(name, text) {
    mkdirSync(path.dirname(path.join(root, name)), { recursive: true })
    writeFileSync(path.join(root, name), text)
  }
  function edit(name, from, to) {
    expect(read(name)).toContain(from)
    write(name, read(name).replace(from, to))
  }
  for (const [name, text] of Object.entries(files)) write(name, text)

  function start(words) {
    // What the test runner sets would turn a build into a development build.
    const env = { PATH: process.env.PATH, NO_COLOR: '1', NEXT_TELEMETRY_DISABLED: '1' }
    const child = spawn(path.join(example, 'node_modules/.bin', command), words, { cwd: root, env })
    const started = { child, log: '', ended: once(child, 'close') }
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => {
        started.log += text
      })
    }
    return started
  }

  async function run(...words) {
    const started = start(words)
    const [status] = await started.ended
    return { status, log: started.log }
  }

  /** Runs a development server until the test ends, and opens one of its pages. */
  async function serve(words, pagePath) {
    const port = await freePort()
    const server = start([...words, '--port', String(port)])
    const browser = await launchBrowser()
    onTestFailed(() => console.log(server.log))
    onTestFinished(async () => {
      await browser.close()
      server.child.kill()
      await server.ended
    })
    const url = `http://127.0.0.1:${port}${pagePath}`
    const status = () => fetch(url, { headers: { accept: 'text/html' } }).then(({ status }) => status, String)
    await expect.poll(status, { timeout: 90_000 }).toBe(200)
    const { page } = await openPage(browser)
    await page.goto(url)
    const labels = () =>
      page
        .locator('.mermaid-press-view>svg text')
        .allTextContents()
        .catch(() => [])
    return { page, labels, log: () => server.log }
  }

  return { root, read, write, edit, run, serve }
}
