import { copyFileSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { describe, expect, test } from 'vitest'
import { loaderScript } from '../../src/client-loader.ts'
import { styleOf } from '../support/browser.ts'
import {
  assets,
  FLOW,
  fence,
  gate,
  LABEL,
  references,
  repeatedIds,
  SEQUENCE,
  settled,
  siteFile,
  siteWith,
  VERSIONS,
  viewBoxes,
  visit,
} from './site.ts'

const loader = (options) => loaderScript({ render: 'client', assets: assets(), ...options })
const CLASSES = 'classDiagram\n  Animal <|-- Duck : is a\n  Animal : +int age'

describe.each(VERSIONS)('with mermaidVersion %s', (mermaidVersion) => {
  const { show, toHtml } = siteWith(mermaidVersion)

  test('a diagram in a closed <details> or a hidden tab has its right size, and no id repeats', async () => {
    const both = fence(FLOW) + fence(SEQUENCE)
    const markdown = `<details><summary>More</summary>${both}</details><div hidden>${both}</div>${both}`
    // Mermaid 13 draws arrowheads without markers, but this theme has gradients.
    const { page } = await show(markdown, { theme: 'neo' })
    const boxes = await viewBoxes(page)
    expect(boxes.slice(0, 4)).toEqual([...boxes.slice(4), ...boxes.slice(4)])
    await page.click('summary')
    const size = async (n) => (await page.locator('figure svg').nth(n).boundingBox()).height
    expect(await size(0)).toBeCloseTo(await size(4))
    expect(await repeatedIds(page)).toEqual([])
    const found = await references(page)
    expect(found.length).toBeGreaterThanOrEqual(mermaidVersion === 12 ? 9 : 6)
    expect(found).not.toContain(false)
  })

  test('finds diagrams that come later, in any markup, and a second loader changes nothing', async () => {
    const head = `${loader({ mermaidVersion })}${loader({ mermaidVersion, contrast: false })}<script>draws = 0; addEventListener('mermaid-press:drawn', () => draws++)</script>`
    const { page, requests, errors } = await visit('<p>No diagram yet.</p>', { head })
    expect(requests.filter((url) => url.includes('/mermaid-'))).toEqual([])
    await page.evaluate((source) => {
      const body = document.createElement('body')
      body.innerHTML = `<pre class="mermaid" id="here">${source}</pre><div class="mermaid">${source}</div><pre class="mermaid-press-source"><code>${source}</code></pre>`
      document.body.replaceWith(body)
    }, FLOW)
    await settled(page)
    expect(await page.locator('figure.mermaid-press[data-source]>.mermaid-press-view>svg').count()).toBe(3)
    expect(await page.evaluate('draws')).toBe(3)
    await page.$eval('figure#here', (figure) => figure.setAttribute('data-source', 'flowchart LR\n Edited'))
    await page.locator(`#here ${LABEL}`, { hasText: 'Edited' }).waitFor()
    expect(errors).toEqual([])
  })

  test('the site’s CSS neither restyles nor clips a diagram, and the diagram’s leaves the page alone', async () => {
    const markdown = `<main id="content"><p class="label">Text</p>${[FLOW, SEQUENCE, CLASSES].map((each) => fence(each)).join('')}</main>`
    const head = `<style>
    body { line-height: 3; letter-spacing: 2px; text-transform: uppercase; font-weight: 700 }
    #content p { margin: 2em 0; font-size: 30px; color: red }
    @layer base { p, span { padding: 9px } }
    .label, .node { padding: 1em; opacity: .5; text-decoration: underline; transform: scale(2) }
    svg { width: 1em; height: 1em; fill: red; stroke: red } text { font-style: italic } a { color: red }
    #content svg { max-width: 50px } #content svg rect { opacity: .5; stroke-width: 9px }
    * { transition: all 1s }
    @keyframes dash { from, to { outline-offset: 7px } } main { animation: dash 1s infinite }
  </style>`
    const look = (page) =>
      page.$$eval('figure svg, figure svg :is(p, text, .node, .label, rect)', (all) =>
        all.map((element) => {
          const { width, height } = element.getBoundingClientRect()
          const { fill, stroke, color, opacity, font, textDecorationLine } = getComputedStyle(element)
          return [
            element.tagName,
            Math.round(width),
            Math.round(height),
            fill,
            stroke,
            color,
            opacity,
            font,
            textDecorationLine,
          ].join()
        }),
      )
    const plain = await look((await show(markdown)).page)
    const { page } = await show(markdown, {}, { head })
    expect(await look(page)).toEqual(plain)
    expect(await styleOf(page, 'main', 'outlineOffset')).toBe('7px')
    expect(await styleOf(page, 'p.label', 'color')).toBe('rgb(255, 0, 0)')
  })

  test('draws again when the labels’ web font comes late', async () => {
    const fromMermaid = createRequire(realpathSync('node_modules/mermaid12/package.json'))
    copyFileSync(fromMermaid.resolve('katex/dist/fonts/KaTeX_Typewriter-Regular.woff2'), siteFile('late.woff2'))
    const { open, before } = gate(/late\.woff2/)
    const narrowInArial = 'i'.repeat(60)
    const { page } = await show(
      fence(SEQUENCE.replace('Ask', narrowInArial)) + fence(`flowchart LR\n  A --> |${'i'.repeat(20)}| B`),
      { font: { family: 'Late, Arial', files: [] } },
      { head: '<style>@font-face{font-family:Late;src:url(late.woff2)}</style>', before, waitUntil: 'commit' },
    )
    const widths = async () => (await viewBoxes(page)).map(([, , width]) => width)
    const early = await widths()
    open()
    await expect.poll(async () => (await widths()).map((width, n) => width > early[n] + 50)).toEqual([true, true])
  })

  test('Mermaid gets what was typed, after a minifier and a search script have been at the page', async () => {
    const source = 'flowchart LR\n  A["a < b & {c} #quot;d#quot; &amp;lt; </pre>"] --> B[Publish]'
    const html = (await toHtml(fence(source))).replace(/<pre.*<\/pre>/s, (pre) =>
      pre.replace(/\s+/g, ' ').replace('Publish', '<mark>Publish</mark>'),
    )
    const { page } = await visit(html)
    await settled(page)
    expect((await page.getAttribute('figure', 'data-source')).trim()).toBe(source)
    expect((await page.locator(LABEL).allTextContents()).map((text) => text.trim())).toEqual([
      'a < b & {c} "d" &lt;',
      'Publish',
    ])
  })

  test('draws fences with tildes or capitals, in lists and quotes, and leaves a quoted one as text', async () => {
    const markdown =
      '~~~Mermaid x=1\ngraph LR; A\n~~~\n\n- ```mermaid\n  graph LR; B\n  ```\n\n> ```MERMAID\n> graph LR; C\n> ```\n\n````md\n```mermaid\ngraph LR; D\n```\n````'
    const { page } = await show(markdown)
    expect(await page.locator(LABEL).allTextContents()).toEqual(['A', 'B', 'C'])
    expect(await page.textContent('pre')).toContain('graph LR; D')
  })

  test('on a phone a wide diagram is shown whole, and the keyboard enlarges and scrolls it', async () => {
    const wide = `flowchart LR\n  ${[...'ABCDEFGH'].map((id) => `${id}[A rather long step]`).join(' --> ')}`
    const { page } = await show(
      `<div style="display:flex"><main style="flex:1">${fence(wide)}${fence('flowchart TD\n A')}</main></div>`,
      {},
      { viewport: { width: 360, height: 640 } },
    )
    const [[, , width]] = await viewBoxes(page)
    const shownWidth = async () => (await page.locator('figure svg').first().boundingBox()).width
    expect(await shownWidth()).toBe(344)
    expect(await page.getByRole('checkbox').count()).toBe(1)
    await page.keyboard.press('Tab')
    await page.keyboard.press('Space')
    expect(await shownWidth()).toBeCloseTo(width, -1)
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360)
    await expect.poll(() => page.locator('.mermaid-press-view[tabindex="0"]').count()).toBe(1)
    await page.keyboard.press('Tab')
    await page.keyboard.press('ArrowRight')
    await expect.poll(() => page.evaluate('document.activeElement.scrollLeft')).toBeGreaterThan(0)
  })

  test('a screen reader gets a name and the connections, or the author’s words', async () => {
    const own = `${FLOW}\n  accTitle: Release\n  accDescr: How a post goes out`
    const { page } = await show(
      fence(FLOW) +
        fence(SEQUENCE, 'alt="A request"') +
        fence(own) +
        fence(`---\ntitle: Birds\n---\n${CLASSES}`) +
        fence('stateDiagram-v2\n [*] --> On\n On --> [*]: quit') +
        fence('pie title Pets\n "Dogs": 3'),
    )
    const { nodes } = await (await page.context().newCDPSession(page)).send('Accessibility.getFullAXTree')
    // Chromium lists the tree by depth, and a drawing that can be enlarged lies one group deeper.
    const described = nodes.filter((node) => node.description?.value)
    expect(described.map((node) => [node.name.value, node.description.value]).sort()).toEqual(
      [
        ['Flowchart', 'Write to Publish: then.'],
        ['A request', 'Reader to Server: Ask. Server to Reader: Answer.'],
        ['Release', 'How a post goes out'],
        ['Class diagram: Birds', 'Duck to Animal: is a.'],
        ['State diagram', 'Start to On. On to End: quit.'],
        ['Pie chart: Pets', 'Dogs: 3.'],
      ].sort(),
    )
  })

  test('each wrong diagram shows its error and its source as text, and the others are drawn', async () => {
    const wrong = ['flowchart LR\n  A[<img src=x> (open] --> ', 'nonsense', `flowchart LR\n  A[${'long '.repeat(50)}]`]
    const { page, errors } = await show([...wrong, FLOW].map((each) => fence(each)).join(''), {
      mermaid: { maxTextSize: 200 },
    })
    expect(await page.locator('.mermaid-press-error').allInnerTexts()).toEqual([
      expect.stringMatching(/line 2/i),
      expect.stringContaining('No diagram type'),
      expect.stringContaining('maxTextSize'),
    ])
    expect((await page.locator('pre:visible').allInnerTexts()).map((text) => text.trim())).toEqual(
      wrong.map((text) => text.trim()),
    )
    expect(await page.locator('svg, img').count()).toBe(1)
    expect(errors).toEqual([])
  })

  test.each([
    ['loose', ['A']],
    [undefined, []],
  ])('with securityLevel %s, a click calls back %j', async (securityLevel, calls) => {
    const head = '<script>calls = []; function clicked(id) { calls.push(id) }</script>'
    const source = `${FLOW}\n  click A clicked\n  click B "#there"`
    const { page } = await show(fence(source), { mermaid: securityLevel && { securityLevel } }, { head })
    await page.locator(LABEL).getByText('Write').click()
    expect(await page.evaluate('calls')).toEqual(calls)
    await page.locator(LABEL).getByText('Publish').click()
    await page.waitForURL(/#there$/)
  })

  const PACK = {
    prefix: 'own',
    icons: { dot: { body: '<circle r="7.25"/>' }, unused: { body: '<g class="unused"/>' } },
  }

  test('fetches an icon pack only for a diagram that uses it', async () => {
    const fetched = ({ requests }) => requests.filter((url) => url.includes('/icons-')).length
    expect(fetched(await show(fence(FLOW), { iconPacks: [PACK] }))).toBe(0)
    const tab = await show(fence('architecture-beta\n  service a(own:dot)[A]'), { iconPacks: [PACK] })
    expect([fetched(tab), await tab.page.locator('circle[r="7.25"]').count(), tab.warnings]).toEqual([1, 1, []])
  })

  test('warns of an icon pack or a layout that is not there, and still draws', async () => {
    const layout = (name) => fence(`---\nconfig:\n  layout: ${name}\n---\n${FLOW}`)
    const { page, warnings } = await show(
      fence('architecture-beta\n  service a(logos:aws)[A]') + layout('tidy-tree') + layout('elk'),
    )
    expect(warnings).toEqual([
      expect.stringContaining('@iconify-json/logos'),
      expect.stringContaining('@mermaid-js/layout-tidy-tree'),
    ])
    expect(await viewBoxes(page)).toHaveLength(3)
  })

  test('names an untitled diagram after its caption, and describes any type by its labels', async () => {
    const { page } = await show(
      fence(FLOW, 'title="Release"') + fence('xychart-beta\n  x-axis [Jan, Feb]\n  bar [1, 2]'),
    )
    expect(await page.getAttribute('figure svg', 'aria-label')).toBe('Flowchart: Release')
    expect(await page.locator('figure svg>desc').last().textContent()).toContain('Feb')
  })

  test('measures and writes labels in a font that a caret names', async () => {
    const source = fence(SEQUENCE.replace('Ask', 'i'.repeat(60)))
    const plain = await show(source)
    const { page } = await show(source, { mermaid: { fontFamily: '^"mono" + "space"' } })
    expect(await styleOf(page, 'figure svg text', 'fontFamily')).toBe('monospace')
    expect((await viewBoxes(page))[0][2]).toBeGreaterThan((await viewBoxes(plain.page))[0][2] + 200)
  })
})
