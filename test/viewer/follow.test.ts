import { describe, expect, test } from 'vitest'
import { chain, mark, ROUTES_AND_VERSIONS, STRICT } from '../build/site.ts'
import { violationsOf } from '../support/audit.ts'
import { boxOf, button, downloaded, press, showViewer } from './support.ts'

const FLOW = 'flowchart LR\n  A[Ant] -->|first| B[Bee] -->|second| C[Cat] -->|third| D[Dog]\n  A ~~~ D'
const TYPES = {
  flowchart: FLOW,
  'state diagram': 'stateDiagram-v2\n  direction LR\n  Ant --> Bee: first\n  Bee --> Cat: second\n  Cat --> Dog: third',
  'class diagram':
    'classDiagram\n  direction LR\n  Ant <|-- Bee : first\n  Bee --> Cat : second\n  Cat "third" --> Dog : third',
  'ER diagram':
    'erDiagram\n  direction LR\n  Ant ||--|| Bee : first\n  Bee ||--|| Cat : second\n  Cat ||--|| Dog : third',
  'sequence diagram': 'sequenceDiagram\n  actor Ant\n  Ant->>Bee: first\n  Bee->>+Cat: second\n  Cat->>Dog: third',
}
const BEYOND_ANT = ['Cat', 'Dog', 'second', 'third']
const BEYOND_BEE = ['Dog', 'third']
const BEYOND_DOG = ['Ant', 'Bee', 'first', 'second']

const word = (page, text) => page.locator('.mermaid-press-view>svg:visible').getByText(text, { exact: true }).first()

async function middleOf(page, text) {
  const { x, y, width, height } = await word(page, text).boundingBox()
  return [x + width / 2, y + height / 2]
}
const pointAt = async (page, text) => page.mouse.move(...(await middleOf(page, text)))
const tap = async (page, text) => page.touchscreen.tap(...(await middleOf(page, text)))

/** What is faint once the fading has ended: the labels' words, and the number of links. */
const faintIn = (page) =>
  page.$eval('.mermaid-press-view', async (view) => {
    await Promise.allSettled(document.getAnimations().map(({ finished }) => finished))
    const isFaint = (each) => each !== view && (getComputedStyle(each).opacity < 0.3 || isFaint(each.parentElement))
    const faint = (selector) => [...view.querySelectorAll(selector)].filter(isFaint)
    const words = faint('text,foreignObject').map(({ textContent }) => textContent.trim())
    const links = faint('[data-from],[data-id^=L_]').map(({ dataset }) => dataset.id)
    return { words: [...new Set(words)].filter(Boolean).sort(), links: new Set(links).size }
  })
const expectFaint = (page, words) => expect.poll(async () => (await faintIn(page)).words).toEqual(words)

async function keys(page, ...all) {
  for (const key of all) await page.keyboard.press(key)
}

describe.each(ROUTES_AND_VERSIONS)('%s', (_name, options) => {
  test.each(Object.entries(TYPES))(
    'pointing at a node of a %s dims all but its links and neighbours',
    async (_type, source) => {
      const { page, errors } = await showViewer(source, { ...options, fit: false })
      await pointAt(page, 'Ant')
      await expect.poll(() => faintIn(page)).toEqual({ words: BEYOND_ANT, links: 2 })
      await pointAt(page, 'Bee')
      await expect.poll(() => faintIn(page)).toEqual({ words: BEYOND_BEE, links: 1 })
      await page.mouse.move(400, 590)
      await expect.poll(() => faintIn(page)).toEqual({ words: [], links: 0 })
      expect(errors).toEqual([])
    },
  )

  test('the keyboard steps through the nodes from one stop, passes axe, and Escape clears before it closes', async () => {
    const { page } = await showViewer(FLOW, options)
    await press(page, 'Full screen')
    await keys(page, 'Tab')
    const list = page.getByRole('listbox', { name: 'Flowchart' })
    expect(await list.getByRole('option').allTextContents()).toEqual([
      'Ant: Bee',
      'Bee: Ant, Cat',
      'Cat: Bee, Dog',
      'Dog: Cat',
    ])
    await expectFaint(page, BEYOND_ANT)
    await keys(page, 'ArrowRight')
    await expectFaint(page, BEYOND_BEE)
    expect(await page.$eval('[data-id=B]', (node) => getComputedStyle(node).outlineStyle)).toBe('solid')
    // Axe reads the HTML labels of Mermaid 12, and those that are dimmed are meant to be faint.
    expect((await violationsOf(page)).filter((rule) => !rule.startsWith('color-contrast'))).toEqual([])
    await keys(page, 'd')
    await expectFaint(page, BEYOND_DOG)
    await keys(page, 'Escape')
    await expectFaint(page, [])
    expect([await page.locator('dialog:modal').count(), await violationsOf(page)]).toEqual([1, []])
    await keys(page, 'Escape')
    await expect.poll(() => page.locator('dialog:modal').count()).toBe(0)
  })

  test('a tap holds a node through zooming and a change of mode, and a download has none of the dimming', async () => {
    const { page } = await showViewer(FLOW, options, { hasTouch: true })
    await page.locator('figure').tap({ position: { x: 2, y: 2 } })
    const plain = await downloaded(page, 'Download SVG')
    await tap(page, 'Bee')
    await expectFaint(page, BEYOND_BEE)
    expect(String((await downloaded(page, 'Download SVG')).bytes)).toBe(String(plain.bytes))

    await tap(page, 'Bee')
    await button(page, 'Zoom out').tap()
    await mark(page, 'data-theme', 'dark')
    await page.locator('figure:is(:not([data-mermaid-state]), [data-mermaid-mode=dark])').waitFor()
    await expectFaint(page, BEYOND_BEE)
    await tap(page, 'Bee')
    await expectFaint(page, [])
    await tap(page, 'Ant')
    await expectFaint(page, BEYOND_ANT)
    await page.touchscreen.tap(400, 590)
    await expectFaint(page, [])
  })

  test('a node’s link still leads on, and its focus brings the node out', async () => {
    const { page } = await showViewer(`${FLOW}\n  click B "#bee"`, options)
    await page.locator('figure a').focus()
    await expectFaint(page, BEYOND_BEE)
    await word(page, 'Bee').click()
    expect(page.url()).toContain('#bee')
  })

  test('a neighbour’s message to itself is dimmed', async () => {
    const { page } = await showViewer(
      'sequenceDiagram\n  Ant->>+Bee: first\n  Bee->>Bee: own\n  Bee->>-Ant: last',
      options,
    )
    await pointAt(page, 'Ant')
    await expectFaint(page, ['own'])
  })

  test('works under a strict content security policy', async () => {
    const { page } = await showViewer(FLOW, options, { headers: STRICT })
    await pointAt(page, 'Bee')
    await expectFaint(page, BEYOND_BEE)
  })
})

test('a group is followed only if it has a link, and then what is in it stays bright', async () => {
  const { page } = await showViewer(
    'flowchart LR\n  subgraph G [Linked]\n  Ant -->|first| Bee\n  end\n  subgraph H [Plain]\n  Dog\n  end\n  G --> Cat --> Dog',
  )
  await pointAt(page, 'Linked')
  await expectFaint(page, ['Dog', 'Plain'])
  await pointAt(page, 'Plain')
  await expectFaint(page, [])
})

test('a responsive figure is followed in the drawing for phones', async () => {
  const source = `${chain('LR', 7)}`
  const { page } = await showViewer(source, { fit: 'responsive' }, { viewport: { width: 374, height: 900 } })
  expect(await page.locator('.mermaid-press-view>svg').count()).toBe(2)
  await pointAt(page, 'Step number 1')
  await expectFaint(
    page,
    [3, 4, 5, 6].map((at) => `Step number ${at}`),
  )
})

test('a drag pans and keeps the node that it began on, and the keyboard brings each node into sight', async () => {
  const { page } = await showViewer(chain('LR', 9), { fit: false })
  await press(page, 'Actual size')
  await pointAt(page, 'Step number 4')
  const [{ words }, before, [x, y]] = [await faintIn(page), await boxOf(page), await middleOf(page, 'Step number 4')]
  await page.mouse.down()
  await page.mouse.move(x - 150, y + 100, { steps: 4 })
  expect([words.length, (await boxOf(page)).x - before.x]).toEqual([6, expect.closeTo(-150, 0)])
  await expectFaint(page, words)
  await page.mouse.up()

  await page.getByRole('listbox').focus()
  for (const [key, text] of [
    ['End', 'Step number 8'],
    ['ArrowRight', 'Step number 0'],
  ]) {
    await keys(page, key)
    const [x] = await middleOf(page, text)
    expect(Math.abs(x - 400)).toBeLessThan(350)
  }
})

test('fades only for readers who do not mind motion, and leaves the page’s DOM and its print alone', async () => {
  const { page } = await showViewer(FLOW)
  const [markup, durations] = [
    await page.content(),
    () => page.evaluate(() => [...new Set(document.getAnimations().map(({ effect }) => effect.getTiming().duration))]),
  ]
  await pointAt(page, 'Ant')
  await expect.poll(durations).toEqual([150])
  await page.emulateMedia({ reducedMotion: 'reduce' })
  await pointAt(page, 'Dog')
  await expect.poll(durations).toEqual([0])
  await expectFaint(page, BEYOND_DOG)
  expect(await page.content()).toBe(markup)
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')))
  expect(await durations()).toEqual([])
})

test('a click callback still runs', async () => {
  const edit = (html) => `<script>function clicked(id) { document.title = id }</script>${html}`
  const { page } = await showViewer(`${FLOW}\n  click B clicked`, { mermaid: { securityLevel: 'loose' } }, { edit })
  await word(page, 'Bee').click()
  await expectFaint(page, BEYOND_BEE)
  expect(await page.title()).toBe('B')
})

test.each([
  ['a pie', 'pie\n  "Dogs": 3', {}],
  ['a diagram in files', FLOW, { output: 'file' }],
])('%s has no links to follow, and no stop for them', async (_name, source, options) => {
  const { page } = await showViewer(source, options)
  expect(await page.getByRole('listbox').count()).toBe(0)
})
