import { colord, extend } from 'colord'
import a11y from 'colord/plugins/a11y'
import { minify } from 'html-minifier-terser'
import { expect, test } from 'vitest'
import { fence } from '../../packages/markdown/test/pipeline.ts'
import { layoutShiftOf } from '../support/audit.ts'
import { FLOW, mark, picture, show } from './site.ts'

extend([a11y])

const SEQUENCE = 'sequenceDiagram\n  Shop->>Bank: Pay\n  Bank-->>Shop: Paid'
const labelsOf = (page) => page.locator('figure svg text').allTextContents()
/** Puts figures on whole pixels, so that two pictures of one diagram can be the same. */
const PINNED =
  '<style>figure.mermaid-press{position:fixed;inset:0 0 auto;margin:0!important}h1,summary{display:none}</style>'

test.each([
  ['data-theme', 'dark', 'light'],
  ['class', 'dark', 'light'],
  ['data-md-color-scheme', 'slate', 'default'],
  ['data-bs-theme', 'dark', 'light'],
])('shows the last of many fast flips of %s, whatever the system prefers', async (name, on, off) => {
  const edit = (html) => `<style>html{color-scheme:light dark}</style>${html}`
  const { page } = await show(fence(FLOW), {}, { edit, colorScheme: 'dark' })
  const dark = await picture(page)
  await page.emulateMedia({ colorScheme: 'light' })
  const light = await picture(page)
  expect(light).not.toBe(dark)
  for (let flip = 0; flip < 10; flip++) await mark(page, name, flip % 2 ? on : off)
  expect(await picture(page)).toBe(dark)
  await page.emulateMedia({ colorScheme: 'dark' })
  await mark(page, name, off)
  expect(await picture(page)).toBe(light)
})

test.each(['inline', 'file'])('follows a darkSelector of the site’s own, with output: %s', async (output) => {
  const { page } = await show(fence(FLOW), { output, darkSelector: '[data-lamp="off"]' })
  const light = await picture(page)
  await mark(page, 'data-lamp', 'off')
  expect(await picture(page)).not.toBe(light)
})

test('a label on the author’s pale fill is readable on a dark page', async () => {
  const contrastWith = async (options) => {
    const { page } = await show(fence('flowchart LR\n  A[Pale]\n  style A fill:#fff3bf'), options)
    await mark(page, 'data-theme', 'dark')
    const fillOf = (selector) => page.$eval(`.mermaid-press svg ${selector}`, (each) => getComputedStyle(each).fill)
    return colord(await fillOf('text')).contrast(await fillOf('rect'))
  }
  expect(await contrastWith({})).toBeGreaterThanOrEqual(4.5)
  expect(await contrastWith({ mermaidVersion: 12 })).toBeGreaterThanOrEqual(4.5)
  expect(await contrastWith({ mermaidVersion: 12, contrast: false })).toBeLessThan(3)
})

test('the same diagram in a closed <details>, a hidden tab and the open shows whole, and no id repeats', async () => {
  // Mermaid 12's arrowheads are markers, which a hidden diagram could take with it.
  const edit = (html) => {
    const [first, second, third] = html.match(/<figure.*?<\/figure>/gs)
    return `${PINNED}<details><summary>More</summary>${first}</details><div id="tab" hidden>${second}</div><div id="open">${third}</div>`
  }
  const { page } = await show(fence(FLOW).repeat(3), { mermaidVersion: 12 }, { edit })
  const ids = await page.$$eval('figure [id]', (all) => all.map(({ id }) => id))
  expect(new Set(ids).size).toBe(ids.length)
  const reveal = (index) =>
    page.evaluate((shown) => {
      document.querySelector('details').open = shown === 0
      document.querySelector('#tab').hidden = shown !== 1
      document.querySelector('#open').hidden = shown !== 2
    }, index)
  const pictures = []
  for (const index of [2, 1, 0]) pictures.push(await reveal(index).then(() => picture(page, index)))
  expect(new Set(pictures).size).toBe(1)
  // The pictures would have shown a lost arrowhead.
  await page.$$eval('marker', (all) => all.map((marker) => marker.remove()))
  expect(await picture(page)).not.toBe(pictures[0])
})

test('shows when a router puts it in a page that began with no diagram, and so loaded nothing', async () => {
  const post = await show(fence(FLOW))
  const { page, requests } = await show('Only text')
  expect(await page.locator('script,style').count()).toBe(0)
  expect(requests.map((url) => new URL(url).pathname).filter((name) => name !== '/favicon.ico')).toEqual([
    '/',
    '/page.css',
  ])
  await page.$eval('main', (main, html) => Object.assign(main, { innerHTML: html }), await post.page.innerHTML('main'))
  expect(await picture(page)).toBe(await picture(post.page))
})

test.each([
  [
    'text',
    'main{font:italic bold 30px/3 serif;color:red;letter-spacing:4px;word-spacing:9px;text-transform:uppercase}',
  ],
  ['paragraphs', 'p,span{margin:2em;line-height:4}'],
  ['classes', '.label,.node,.edgeLabel,.a,.b,.c{fill:red;stroke:red;opacity:.3;font-size:40px;display:none}'],
  ['svg', 'svg{width:1em;height:1em;fill:red;stroke:red;stroke-width:5;display:inline}'],
  ['a', 'a{color:red;text-decoration:underline;font-weight:900}'],
])('the site’s rules for %s neither restyle nor clip a diagram', async (_, css) => {
  const source = `${FLOW}\n  B -->|a long label that has to wrap onto a second line| C[See <b>more</b>]\n  click C "/more"`
  const { page } = await show(fence(source), {}, { edit: (html) => PINNED + html })
  const before = await picture(page)
  await page.addStyleTag({ content: css })
  expect((await picture(page)) === before).toBe(true)
})

test('no rule of a diagram matches anything outside it', async () => {
  const source = `%%{init: {"themeCSS": "h1, body, * { color: red }"}}%%\n${FLOW}\n  classDef node fill:red`
  const edit = (html) => `${html}<p class="a b node label"><svg><text class="a b">Icon</text></svg></p>`
  const { page } = await show(fence(source) + fence(SEQUENCE), {}, { edit })
  const stylesOutside = () =>
    page.$$eval(':not(figure,figure *)', (all) =>
      all.map((each) => {
        const style = getComputedStyle(each)
        return [...style]
          .flatMap((name) => (/^--|size|height|origin/.test(name) ? [] : style.getPropertyValue(name)))
          .join()
      }),
    )
  const before = await stylesOutside()
  expect(await page.$$eval('svg style', (all) => all.map((style) => style.remove()).length)).toBe(2)
  expect(await stylesOutside()).toEqual(before)
})

test('Mermaid gets what was typed, and it stays text', async () => {
  const source = 'sequenceDiagram\n  A->>B: 1 < 2 & "3" {x} \'y\'\n  B->>A: #lt;script#gt; #amp;amp#59;'
  const { page } = await show(fence(source))
  expect(await labelsOf(page)).toEqual(expect.arrayContaining(['1 < 2 & "3" {x} \'y\'', '<script> &amp;']))
  expect(await page.getAttribute('figure', 'data-source')).toBe(source)
  expect(await page.locator('script').count()).toBe(0)
})

test('draws fences with tildes, capitals or meta, in lists and quotes, and leaves a quoted one as text', async () => {
  const markdown = [
    '~~~mermaid\ngraph LR; Tildes\n~~~',
    '```Mermaid {1} showLineNumbers\ngraph LR; Capitals\n```',
    '- ```mermaid\n  graph LR; List\n  ```',
    '> ```mermaid\n> graph LR; Quote\n> ```',
    '````md\n```mermaid\ngraph LR; Quoted\n```\n````',
  ]
  const { page } = await show(markdown.join('\n\n'))
  expect(await labelsOf(page)).toEqual(['Tildes', 'Capitals', 'List', 'Quote'])
  expect(await page.textContent('pre')).toContain('```mermaid')
})

test('survives a minifier that drops white space', async () => {
  const markdown = fence('flowchart LR\n  A["`One **bold** *word* here`"] --> B[Two<br>lines]')
  const minified = (html) => minify(html, { collapseWhitespace: true, minifyCSS: true, removeAttributeQuotes: true })
  const [plain, small] = [await show(markdown), await show(markdown, {}, { edit: minified })]
  expect((await picture(small.page)) === (await picture(plain.page))).toBe(true)
})

test('a screen reader gets a name and the connections, or the author’s words', async () => {
  const own = `${FLOW}\n  accTitle: Release\n  accDescr: Two steps`
  const { page } = await show(fence(FLOW) + fence(SEQUENCE) + fence(own))
  const session = await page.context().newCDPSession(page)
  const { nodes } = await session.send('Accessibility.getFullAXTree')
  const images = nodes.filter(({ role }) => role?.value === 'image')
  expect(images.map(({ name, description }) => [name.value, description?.value])).toEqual([
    [expect.stringMatching(/flowchart/i), expect.stringMatching(/Write.*Publish/)],
    [expect.stringMatching(/sequence/i), expect.stringMatching(/Shop.*Bank.*Pay/)],
    ['Release', 'Two steps'],
  ])
})

test('a search index finds the labels as words, and no syntax or CSS', async () => {
  const { page } = await show(fence(FLOW))
  // Indexers take a page's text, less its styles and scripts.
  const text = await page.$eval('main', (main) => {
    for (const skipped of main.querySelectorAll('style,script,desc')) skipped.remove()
    return main.textContent
  })
  expect(text.trim().split(/\s+/).join(' ')).toBe('PostWrite Publish')
})

test.each(['inline', 'file'])('shows with scripts off and on paper, with output: %s', async (output) => {
  const edit = (html) => `<style>html{background:#fff}</style>${html}`
  const usual = await picture((await show(fence(FLOW), { output }, { edit })).page)
  const { page } = await show(fence(FLOW), { output }, { edit, javaScriptEnabled: false })
  expect(await picture(page)).toBe(usual)
  await page.emulateMedia({ media: 'print' })
  expect(await picture(page)).toBe(usual)
})

test('linked pictures that come late do not shift the page', async () => {
  const { page } = await show(`${fence(FLOW)}Text\n\n${fence(SEQUENCE)}Text`, { output: 'file' })
  const arrival = Promise.withResolvers()
  await page.route('**/*.svg', (route) => arrival.promise.then(() => route.continue()))
  await page.reload({ waitUntil: 'domcontentloaded' })
  await layoutShiftOf(page)
  arrival.resolve()
  await page.waitForLoadState('load')
  expect(await layoutShiftOf(page)).toBe(0)
  // The measure would have seen one.
  await page.$eval('figure', (figure) => figure.remove())
  expect(await layoutShiftOf(page)).toBeGreaterThan(0)
})

test('a callback runs in the reader’s browser, beside a built diagram', async () => {
  const markdown = fence(`${FLOW}\n  click A call note("hello")`) + fence(SEQUENCE)
  const edit = (html) => `<script>function note(text) { document.title = text }</script>${html}`
  const { page, outside } = await show(markdown, { mermaid: { securityLevel: 'loose' } }, { edit })
  await page.locator('.node.clickable').click()
  expect(await page.title()).toBe('hello')
  expect(await labelsOf(page)).toContain('Paid')
  expect(outside).toEqual([])
})
