import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { gzipSync } from 'node:zlib'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import mermaidPress from '../../dist/rehype.js'
import { launchBrowser, serve } from '../support/browser.ts'

const POST = `# A post

\`\`\`mermaid
flowchart LR
  A[Write] -->|review| B{Good?} --> C[Publish]
\`\`\`

Some words between the diagrams.

\`\`\`mermaid
sequenceDiagram
  Reader->>Server: Ask
  Server-->>Reader: Answer
\`\`\`

And some after them.`

function watch() {
  window.shift = 0
  new PerformanceObserver((list) => {
    for (const { value } of list.getEntries()) window.shift += value
  }).observe({ type: 'layout-shift', buffered: true })
  window.shown = new Promise((resolve) => {
    const look = () =>
      document.querySelectorAll('figure svg[role]').length >= 2
        ? requestAnimationFrame(resolve)
        : requestAnimationFrame(look)
    look()
  })
}

/** What a page with two diagrams costs its reader, on a processor slowed four times. */
export async function measureReader(render, folder) {
  const assets = { dir: path.join(folder, 'assets'), url: '/assets' }
  const processor = unified().use(remarkParse).use(remarkRehype).use(mermaidPress, { render, assets, cache: false })
  const html = `<!doctype html><meta charset="utf-8"><body>${await processor.use(rehypeStringify).process(POST)}`
  writeFileSync(path.join(folder, 'index.html'), html)

  const [server, browser] = await Promise.all([serve(folder), launchBrowser()])
  try {
    const page = await browser.newPage()
    await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: 4 })
    const scripts = []
    page.on('response', (response) => response.request().resourceType() === 'script' && scripts.push(response.body()))
    await page.addInitScript(watch)
    await page.goto(server.url)
    const milliseconds = await page.evaluate(() => window.shown)
    await page.waitForTimeout(500)
    const scriptBytes = (await Promise.all(scripts)).reduce((sum, body) => sum + gzipSync(body).length, 0)
    return {
      scriptBytes,
      pageBytes: gzipSync(html).length,
      milliseconds,
      shift: await page.evaluate(() => window.shift),
    }
  } finally {
    await Promise.all([server.close(), browser.close()])
  }
}
