import path from 'node:path'
import { launchBrowser, serve } from '../support/browser.ts'

const SECTION = `## A heading

A paragraph with **bold** text, a [link](https://example.com), \`code\`, and a formula $a^2 + b^2$ that costs $5.

- One item
- Another item

| Name | Value |
| ---- | ----- |
| a    | 1     |

\`\`\`js
const sum = (a, b) => a + b
\`\`\`

`
const CHUNK = 8
const SECTIONS_BEFORE = [0, 10, 100, 1000]

/** Runs in the page. Streams the same sections after texts of different lengths. */
async function run({ section, size, lengths }) {
  const { createMarkdownStream, renderMarkdown } = await import('/stream/index.js')
  const chunks = section.repeat(4).match(new RegExp(`.{1,${size}}`, 'gs'))
  const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]
  const rows = []
  // The first round warms the engine and loads the libraries.
  for (const count of [10, ...lengths]) {
    const element = document.body.appendChild(document.createElement('div'))
    const stream = createMarkdownStream(element)
    stream.appendContent(section.repeat(count))
    await stream.finalize()
    element.getBoundingClientRect()
    await new Promise((resolve) => setTimeout(resolve, 1000))
    const before = stream.getStats()
    const [script, layout] = [[], []]
    for (const chunk of chunks) {
      const started = performance.now()
      stream.appendContent(chunk)
      // Highlighting and formulas follow in microtasks.
      for (let turn = 0; turn < 20; turn++) await undefined
      const shown = performance.now()
      element.getBoundingClientRect()
      script.push(shown - started)
      layout.push(performance.now() - shown)
      // Outlasts the stream's own pause after a slow update, so that no chunk is merged with the next.
      await new Promise((resolve) => setTimeout(resolve, shown - started + 1))
    }
    const rendered = (stream.getStats().renderedCharacters - before.renderedCharacters) / chunks.length
    element.remove()
    const started = performance.now()
    await renderMarkdown(stream.getContent())
    const whole = performance.now() - started
    const milliseconds = [median(script), median(layout)].map((each) => each.toFixed(2))
    rows.push([(before.characters / 1000).toFixed(0), rendered.toFixed(1), ...milliseconds, whole.toFixed(0)])
  }
  return rows.slice(1)
}

/** The title, columns and rows of a table of what one chunk costs. */
export async function measureStream() {
  // An isolated page has a finer clock.
  const headers = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' }
  const server = await serve(path.resolve(import.meta.dirname, '../../dist'), { headers })
  const browser = await launchBrowser()
  try {
    const page = await browser.newPage()
    const body = '<!doctype html><link rel="stylesheet" href="stream/stream.css">'
    await page.route(server.url, (route) => route.fulfill({ body, contentType: 'text/html', headers }))
    await page.goto(server.url)
    return [
      `One chunk of ${CHUNK} characters in a stream`,
      ['Text before it, kB', 'Characters rendered', 'Script, ms', "Browser's layout, ms", 'Rendering it all again, ms'],
      await page.evaluate(run, { section: SECTION, size: CHUNK, lengths: SECTIONS_BEFORE }),
    ]
  } finally {
    await Promise.all([browser.close(), server.close()])
  }
}
