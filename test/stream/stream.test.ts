import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { build } from 'esbuild'
import * as fc from 'fast-check'
import { renderMarkdown } from 'mermaid-press/stream'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { cut, markdown, sizes } from '../../packages/stream/test/texts.ts'
import { launchBrowser, openPage, serve } from '../support/browser.ts'
import { scratchFolder } from '../support/scratch.ts'

const FLOW = 'flowchart LR\n  A[Write] --> B[Publish]'
const WRONG = 'flowchart LR\n  A[Build (fast)] --> B'
const fence = (source, language = 'mermaid') => `\`\`\`${language}\n${source}\n\`\`\`\n\n`

const VERSIONS = ['auto', 12]

const site = scratchFolder()
let browser: Awaited<ReturnType<typeof launchBrowser>>
let server: Awaited<ReturnType<typeof serve>>

beforeAll(async () => {
  execFileSync(process.execPath, ['sites/client/build.ts', site])
  await build({
    stdin: { contents: "import * as press from 'mermaid-press/stream'; window.press = press", resolveDir: '.' },
    outdir: path.join(site, 'app'),
    bundle: true,
    splitting: true,
    logLevel: 'error',
    format: 'esm',
  })
  const head = '<link rel="stylesheet" href="replay/replay.css"><script type="module" src="app/stdin.js"></script>'
  writeFileSync(path.join(site, 'app.html'), `<!doctype html><meta charset="utf-8">${head}<main></main>`)
  ;[browser, server] = await Promise.all([launchBrowser(), serve(site)])
})
afterAll(() => Promise.all([browser?.close(), server?.close()]))

async function visit(name) {
  const tab = await openPage(browser)
  onTestFinished(async () => {
    await tab.page.close()
    expect([tab.errors, tab.outside]).toEqual([[], []])
  })
  await tab.page.goto(server.url + name)
  return tab
}

/** A stream in the page. With `selfCorrect`, each question waits in `window.asked` for its answer. */
async function openStream(options = {}) {
  const tab = await visit('app.html')
  await tab.page.evaluate((options) => {
    window.asked = []
    if (options.selfCorrect) {
      options.selfCorrect.fix = (...question) => new Promise((answer) => asked.push({ question, answer }))
    }
    window.stream = press.createMarkdownStream(document.querySelector('main'), options)
  }, options)
  const call = (method, text?) => tab.page.evaluate(([method, text]) => stream[method](text), [method, text])
  const labels = () => tab.page.locator('main svg :is(.nodeLabel,text)').allTextContents()
  return { ...tab, call, labels, count: (selector) => tab.page.locator(selector).count() }
}

test('however the text is cut into chunks, the final page is the one that Node renders', async () => {
  const { page } = await visit('app.html')
  const property = fc.asyncProperty(markdown, markdown, sizes, async (text, earlier, lengths) => {
    const { expected, pages } = await page.evaluate(
      async ({ chunks, earlier, html }) => {
        const main = document.querySelector('main')
        const read = () => main.innerHTML.replace(/user-content-\w+-note/g, 'note')
        const pages = []
        for (const before of ['', earlier]) {
          const stream = press.createMarkdownStream(main)
          stream.setContent(before)
          await stream.finalize()
          if (before) stream.setContent(chunks.join(''))
          for (const chunk of before ? [] : chunks) {
            stream.appendContent(chunk)
            for (let turn = 0; turn < chunk.length; turn++) await undefined
          }
          await stream.finalize()
          pages.push(read())
        }
        main.innerHTML = html
        return { expected: read(), pages }
      },
      { chunks: cut(text, lengths), earlier, html: await renderMarkdown(text) },
    )
    expect(pages).toEqual([expected, expected])
  })
  await fc.assert(property, { seed: 7, numRuns: Number(process.env.RUNS ?? 100) })
})

test.each(VERSIONS)(
  'diagrams end the same however they are cut into chunks, with mermaidVersion %s',
  async (mermaidVersion) => {
    const { page } = await visit('app.html')
    const text = `${fence(FLOW)}1. Nested\n\n   ~~~mermaid\n   pie\n   "a": 1\n   ~~~\n${fence(`${FLOW}\n  B --> (`)}~~~mermaid\n${FLOW}`
    const finalPage = (chunks) =>
      page.evaluate(
        async ([chunks, mermaidVersion]) => {
          const main = document.querySelector('main')
          const stream = press.createMarkdownStream(main, { mermaidVersion })
          for (const chunk of chunks) {
            stream.appendContent(chunk)
            await new Promise((resolve) => setTimeout(resolve))
          }
          await stream.finalize()
          const copy = main.cloneNode(true)
          // Mermaid's ids differ from one drawing to the next.
          for (const svg of copy.querySelectorAll('svg'))
            svg.replaceWith(`SVG ${svg.getAttribute('viewBox')} ${svg.ariaLabel}`)
          return copy.innerHTML
        },
        [chunks, mermaidVersion],
      )
    const whole = await finalPage([text])
    expect([whole.match(/SVG /g).length, whole.match(/could not be drawn/g).length]).toEqual([3, 1])
    const property = fc.asyncProperty(sizes, async (lengths) => {
      expect(await finalPage(cut(text, lengths))).toBe(whole)
    })
    await fc.assert(property, { seed: 7, numRuns: 5, endOnFailure: true })
  },
)

test.each(VERSIONS)(
  'an unfinished fence keeps its last good drawing, and a finished one is not drawn again, with mermaidVersion %s',
  async (mermaidVersion) => {
    const { call, labels, count, page } = await openStream({ mermaidVersion })
    await call('appendContent', `\`\`\`mermaid\n${FLOW}\n  B --> Hal`)
    await expect.poll(labels).toEqual(['Write', 'Publish'])
    await call('appendContent', 'f\n  subgraph Later\n')
    // Diagrams are drawn in turn, so the attempt at the open subgraph is over when this one is.
    await page.evaluate((text) => press.renderMarkdown(text), fence(FLOW))
    expect([await labels(), await count('.mermaid-press-error'), await count('.mermaid-press-pending')]).toEqual([
      ['Write', 'Publish'],
      0,
      1,
    ])
    await call('appendContent', '  C\n  end\n```\n')
    await expect.poll(labels).toEqual(expect.arrayContaining(['Half', 'C']))
    await expect.poll(() => count('.mermaid-press-pending')).toBe(0)

    await call('appendContent', '\nAfter\n\n')
    await call('finalize')
    const before = await call('getStats')
    await call('appendContent', 'More')
    await call('finalize')
    const after = await call('getStats')
    expect([before.drawings, after.drawings]).toEqual([2, 2])
    expect(after.renderedCharacters - before.renderedCharacters).toBeLessThanOrEqual(2 * 'After\n\nMore'.length)

    await call('setContent', `A new start\n\n${await call('getContent')}`)
    await call('finalize')
    expect(await call('getStats')).toMatchObject({ blocks: 4, drawings: 2, errors: 0 })
  },
)

test.each([
  ['a finished block', 'Keep this\n\nNext\n', ' and on\n\n# More\n'],
  ['the paragraph that is growing', 'Keep this', ' and **on**\n\n# More\n'],
  ['the list that is growing', '- Keep this\n- b', '\n- c\n\nMore\n'],
  ['the code that is growing', '```js\n// Keep this\n', 'let a = "b"\n```\n\nMore\n'],
])('a selection in %s survives', async (_, start, rest) => {
  const { call, page } = await openStream()
  await call('appendContent', start)
  await call('finalize')
  expect(await page.evaluate(() => window.find('Keep this'))).toBe(true)
  for (const chunk of cut(rest, [2])) await call('appendContent', chunk)
  await call('finalize')
  expect(await page.evaluate(() => getSelection().toString())).toBe('Keep this')
})

test('the heavy libraries load on first use, and never when they are off', async () => {
  const { call, requests } = await openStream({ diagrams: false })
  const loaded = () => requests.flatMap((url) => /app\/(diagram|formula|highlight|html-parser)-/.exec(url)?.[1] ?? [])
  const steps = []
  for (const text of ['$5 and $10\n\n', '$x$\n\n', fence(FLOW), '<b>a</b>']) {
    await call('appendContent', text)
    await call('finalize')
    steps.push(loaded().join())
  }
  expect(steps).toEqual(['', 'formula', 'formula,highlight', 'formula,highlight,html-parser'])
})

const HAND_DRAWN = `---\nconfig:\n  look: handDrawn\n---\n${FLOW}`

test.each([
  [{}, fence(FLOW), ['mermaid13']],
  [{}, fence(WRONG), ['mermaid13', 'diagnose']],
  [{}, fence('flowchart LR\n  A["$$x^2$$"]'), ['mermaid13', 'mathjax']],
  [{}, fence(HAND_DRAWN), ['mermaid13', 'mermaid12']],
  [{}, fence(FLOW, 'mermaid version=12'), ['mermaid12']],
  [{ mermaidVersion: 13 }, fence(HAND_DRAWN), ['mermaid13']],
  [{ mermaidVersion: 12 }, fence(FLOW) + fence(WRONG), ['mermaid12']],
  [{ mermaidVersion: 12 }, fence(FLOW, 'mermaid version=13'), ['mermaid13']],
])('with %j, the text %j loads only %j', async (options, text, expected) => {
  const { call, count, requests } = await openStream(options)
  await call('appendContent', text)
  await call('finalize')
  expect(requests.flatMap((url) => /app\/(mermaid1[23]|mathjax|diagnose)-/.exec(url)?.[1] ?? [])).toEqual(expected)
  expect(await count('.mermaid-press-error')).toBe(text.includes(WRONG) ? 1 : 0)
})

test('warns of what a diagram lacks once, when it is finished', async () => {
  const { call, count, page } = await openStream({ mermaidVersion: 13 })
  const warnings = []
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()))
  await call('appendContent', `\`\`\`mermaid\n${HAND_DRAWN}\n`)
  await expect.poll(() => count('main svg')).toBe(1)
  expect(warnings).toEqual([])
  await call('appendContent', '```\n\nMore')
  await call('finalize')
  expect(warnings).toEqual([expect.stringMatching(/Line 3: .*hand-drawn/)])
})

test.each([
  ['auto', /^Line 2: .*quotes/],
  [12, /line 2/],
])(
  'fix is asked only about finished blocks, which are marked meanwhile, with mermaidVersion %s',
  async (mermaidVersion, error) => {
    const { call, count, labels, page } = await openStream({ mermaidVersion, selfCorrect: { maxRetries: 2 } })
    const questions = () => page.evaluate(() => asked.map(({ question }) => question))
    const answer = (index, text) => page.evaluate(([index, text]) => asked[index].answer(text), [index, text])
    await call('appendContent', `\`\`\`mermaid\n${WRONG}\n`)
    await page.evaluate((text) => press.renderMarkdown(text), fence(FLOW))
    expect(await questions()).toEqual([])

    await call('appendContent', '```\n')
    await expect.poll(questions).toEqual([[WRONG, 'mermaid', expect.stringMatching(error)]])
    expect([await count('.mermaid-press-fixing'), await count('.mermaid-press-error')]).toEqual([1, 0])
    await answer(0, FLOW)
    await expect.poll(labels).toEqual(['Write', 'Publish'])

    await call('appendContent', '\n$\\wrong$\n')
    for (const index of [1, 2]) {
      await expect.poll(questions).toHaveLength(index + 1)
      await answer(index, '\\worse')
    }
    await call('finalize')
    expect((await questions()).slice(1).map(([code, format]) => `${format} ${code}`)).toEqual([
      'katex \\wrong',
      'katex \\worse',
    ])
    expect(await page.textContent('.mermaid-press-failed')).toBe('\\wrong')
    expect(await call('getStats')).toMatchObject({ errors: 1, corrected: 1 })
    expect(await call('getContent')).toContain(WRONG)
  },
)

test('reset ends a finalize that waits for fix, and the late answer changes nothing', async () => {
  const { call, count, page } = await openStream({ selfCorrect: {} })
  await call('appendContent', '$\\wrong$')
  const finalized = call('finalize')
  await expect.poll(() => count('.mermaid-press-fixing')).toBe(1)
  await call('reset')
  await finalized
  await page.evaluate(() => asked[0].answer('x'))
  expect([await page.innerHTML('main'), await call('getContent')]).toEqual(['', ''])
})

test.each([
  [13, 1],
  [12, 2],
])(
  'no script of the text runs or stays, at any point of the stream, with Mermaid %i',
  async (mermaidVersion, images) => {
    const { page } = await openStream({ mermaidVersion })
    const image = "<img src='data:,' onerror='window.ran=1'>"
    const text = `${image} [a](javascript:ran=1)\n\n<svg onload="ran=1">\n\n${fence(`flowchart LR\n  A["${image}"]\n  click A "javascript:ran=1"`)}`
    const found = await page.evaluate(async (text) => {
      const risky = () => document.querySelectorAll('main :is([onerror],[onload],[*|href^=javascript],script)').length
      let found = 0
      for (const character of text) {
        stream.appendContent(character)
        await new Promise((resolve) => setTimeout(resolve))
        found += risky()
      }
      await stream.finalize()
      return [found + risky(), window.ran, document.querySelectorAll('main img').length]
    }, text)
    expect(found).toEqual([0, undefined, images])
  },
)

test.each(VERSIONS)('renderMarkdown draws in the browser too, with mermaidVersion %s', async (mermaidVersion) => {
  const { page, labels } = await openStream()
  await page.evaluate(
    async ([text, mermaidVersion]) => {
      document.querySelector('main').innerHTML = await press.renderMarkdown(text, { mermaidVersion })
    },
    [fence(FLOW), mermaidVersion],
  )
  expect(await labels()).toEqual(['Write', 'Publish'])
})

const WIDE = `flowchart LR\n  ${[...'ABCDEF'].map((id) => `${id}[Check the order ${id}]`).join(' --> ')}`

test('fits a diagram to its real width, again when that changes, and enlarges what is too wide', async () => {
  const { page, call } = await openStream({ fit: 'responsive' })
  await page.setViewportSize({ width: 390, height: 700 })
  await call('appendContent', fence(WIDE) + fence(WIDE, 'mermaid fit=false'))
  await call('finalize')
  const [fitted, own] = await page.locator('.mermaid-press-view>svg').all()
  const runsDown = () => fitted.evaluate(({ viewBox }) => viewBox.baseVal.height > viewBox.baseVal.width)
  expect(await runsDown()).toBe(true)
  expect((await own.boundingBox()).width).toBeLessThanOrEqual(390)
  await page.getByRole('checkbox').check()
  expect((await own.boundingBox()).width).toBeCloseTo(Number(await own.getAttribute('width')), -1)
  await page.setViewportSize({ width: 900, height: 700 })
  await expect.poll(runsDown).toBe(false)
})

test('a dark page prints the light drawing of a finished diagram', async () => {
  const { page, call, count } = await openStream()
  await page.evaluate(() => document.documentElement.setAttribute('data-theme', 'dark'))
  await call('appendContent', fence(FLOW))
  await call('finalize')
  await expect.poll(() => count('.mermaid-press-print>svg')).toBe(1)
  const ink = () => page.locator('text:visible', { hasText: 'Write' }).evaluate((text) => getComputedStyle(text).fill)
  const red = async () => Number(/\d+/.exec(await ink())[0])
  expect(await red()).toBeGreaterThan(150)
  await page.emulateMedia({ media: 'print' })
  expect(await red()).toBeLessThan(100)
})

test('a page that has the client loader too leaves the stream its own diagrams', async () => {
  const { page } = await visit('index.html')
  await page.addScriptTag({ type: 'module', url: 'app/stdin.js' })
  await page.evaluate(async (text) => {
    const stream = press.createMarkdownStream(document.body.appendChild(document.createElement('aside')))
    stream.appendContent(text)
    await stream.finalize()
  }, fence(FLOW) + fence(WRONG))
  await expect.poll(() => page.textContent('output')).toBe('Drawings so far: 3')
  expect(await page.locator('aside svg text').allTextContents()).toEqual(['Write', 'Publish'])
  expect(await page.locator('aside [data-mermaid-state]').count()).toBe(0)
})

test('the demo replays its answer, and its diagrams follow the theme switch', async () => {
  const { page } = await visit('stream.html')
  await page.getByText('Done: 12 blocks, 1 corrected').waitFor({ timeout: 100_000 })
  await page.click('#switch')
  await expect.poll(() => page.locator('figure[data-mermaid-mode=dark]').count()).toBe(2)
  const fills = await page.$$eval('figure rect', (all) => all.map((node) => getComputedStyle(node).fill))
  expect(fills).toContain('rgb(26, 27, 38)')
  expect(await page.evaluate(() => document.fonts.load('1em KaTeX_Main').then(({ length }) => length))).toBe(1)
})

test.each(VERSIONS)('draws front matter behind a blank line with version %s, at true lines', async (mermaidVersion) => {
  const start = '\n---\ntitle: Steps\n---\n'
  const text = fence(start + FLOW) + fence(start + WRONG)
  const { page, call, labels } = await openStream({ mermaidVersion })
  await call('appendContent', text)
  await call('finalize')
  expect(await labels()).toContain('Steps')
  // In a browser, Mermaid 12 words its own error, and counts from the diagram's header.
  const place = mermaidVersion === 12 ? 'Parse error on line 2:' : 'Line 6:'
  expect(await page.locator('.mermaid-press-error').textContent()).toContain(place)
  expect(await renderMarkdown(text, { mermaidVersion })).toMatch(/>Steps<.*Line 6:/s)
})
