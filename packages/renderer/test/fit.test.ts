import { diagramData } from '@mermaid-js/examples'
import { resolveOptions } from '@mermaid-press/config'
import { afterAll, describe, expect, test } from 'vitest'
import { launchBrowser } from '../../../test/support/browser.ts'
import { createRenderer } from '../src/index.ts'
import { rendererFor } from '../src/site-renderer.ts'

const browser = await launchBrowser()
const page = await browser.newPage()
afterAll(() => browser.close())

const draw = (source, options = {}) => rendererFor(resolveOptions({ cache: false, ...options })).draw(source)
const times = (count, line) => Array.from({ length: count }, (_, index) => line(index))

/** The lines of text as a column of that width shows them. */
async function labelsIn({ svg }, width) {
  await page.setContent(`<body style="margin:0;width:${width}px">${svg}`)
  return page.$$eval('text', (all) =>
    all
      .filter((text) => /\w/.test(text.textContent))
      .map((text) => ({
        text: text.textContent,
        size:
          Number.parseFloat(getComputedStyle(text).fontSize) * Math.hypot(text.getScreenCTM().a, text.getScreenCTM().b),
        ...text.getBoundingClientRect().toJSON(),
      })),
  )
}
const medianSize = (labels) => labels.map(({ size }) => size).sort((a, b) => a - b)[labels.length >> 1]
const wordsOf = (labels) => [...new Set(labels.flatMap(({ text }) => text.match(/[A-Za-z]{3,}/g) ?? []))].sort()

const CHAIN = `flowchart LR\n${times(7, (at) => `S${at}[Check the order ${at}]`).join(' --> ')}`
const TALK = `sequenceDiagram\n${times(5, (at) => `Service${at}->>Service${at + 1}: Send the signed request onward`).join('\n')}`
const WIDE = {
  flowchart: CHAIN,
  sequence: TALK,
  state: `stateDiagram-v2\ndirection LR\n${times(6, (at) => `Waiting${at} --> Waiting${at + 1}`).join('\n')}`,
  class: `classDiagram\n${times(8, (at) => `Vehicle <|-- Hatchback${at}`).join('\n')}`,
  er: `erDiagram\n${times(8, (at) => `SHOP ||--o{ ITEM${at} : sells`).join('\n')}`,
  gantt: `gantt\ndateFormat YYYY-MM-DD\ntodayMarker off\nsection Work\n${times(4, (at) => `Stage ${at} :2026-0${at + 1}-01, 30d`).join('\n')}`,
  timeline: `timeline\n${times(6, (at) => `200${at} : Opened a shop`).join('\n')}`,
  journey: `journey\nsection Morning\n${times(5, (at) => `Make tea ${at}: 4: Me`).join('\n')}`,
  git: `gitGraph\n${times(17, (at) => `commit id: "fix${at}"`).join('\n')}`,
  c4: `C4Context\n${times(4, (at) => `System(s${at}, "Billing ${at}", "Keeps the accounts")`).join('\n')}`,
  architecture: `architecture-beta\n${times(8, (at) => `service s${at}(server)[Server ${at}]`).join('\n')}\n${times(7, (at) => `s${at}:R --> L:s${at + 1}`).join('\n')}`,
  kanban: `kanban\n${times(6, (at) => `  Stage${at}\n    t${at}[Write the notes]`).join('\n')}`,
}

describe("fit: 'column'", () => {
  test.each([...Object.keys(WIDE).map((type) => [type, 13]), ['flowchart', 12], ['sequence', 12]])(
    'makes a wide %s diagram readable under Mermaid %i, with every word whole',
    async (type, mermaidVersion) => {
      const before = await labelsIn(await draw(WIDE[type], { mermaidVersion, fit: false }), 720)
      const after = await labelsIn(await draw(WIDE[type], { mermaidVersion }), 720)
      expect(medianSize(after)).toBeGreaterThan(medianSize(before) * 1.05)
      expect(medianSize(after)).toBeGreaterThanOrEqual(10)
      expect(wordsOf(after)).toEqual(wordsOf(before))
    },
  )

  test('leaves a diagram that fits as it is', async () => {
    const source = 'flowchart LR\nA --> B'
    expect((await draw(source)).svg).toBe((await draw(source, { fit: false })).svg)
  })

  test('is off in createRenderer unless it is asked for', async () => {
    const widthWith = async (options) => (await createRenderer({ cache: false, ...options }).render(CHAIN)).width
    expect(await widthWith({})).toBe((await draw(CHAIN, { fit: false })).width)
    expect(await widthWith({ fit: 'column' })).toBeLessThan(await widthWith({}))
  })

  test('tightens only as far as the column needs, and never turns the diagram', async () => {
    const [wide, narrow] = [await draw(CHAIN, { columnWidth: 1000 }), await draw(CHAIN, { columnWidth: 600 })]
    expect(wide.width).toBeGreaterThan(narrow.width)
    const phone = await draw(CHAIN, { columnWidth: 340 })
    expect(phone.width).toBeGreaterThan(phone.height * 3)
  })

  test.each([
    ['the site', CHAIN, { mermaid: { flowchart: { rankSpacing: 90 } } }],
    ['front matter', `---\nconfig:\n  flowchart:\n    rankSpacing: 90\n---\n${CHAIN}`, {}],
    ['a directive', `%%{init: {"flowchart": {"rankSpacing": 90}}}%%\n${CHAIN}`, {}],
  ])('keeps a setting that %s gave', async (_where, source, options) => {
    const drawing = await draw(source, options)
    await labelsIn(drawing, 5000)
    const boxes = await page.$$eval('rect', (all) => all.map((each) => each.getBoundingClientRect().toJSON()))
    const [first, second] = boxes.sort((a, b) => a.x - b.x)
    expect(second.left - first.right).toBeCloseTo(90, -1)
    expect(drawing.width).toBeLessThan((await draw(source, { ...options, fit: false })).width)
  })

  test.each([13, 12])('does not break a long name under Mermaid %i', async (mermaidVersion) => {
    const source = TALK.replace('signed', 'internationalisation')
    const { narrow, ...main } = await draw(source, { mermaidVersion, fit: 'responsive' })
    for (const drawing of [main, narrow ?? main])
      expect(wordsOf(await labelsIn(drawing, 720))).toContain('internationalisation')
  })

  test('notes a diagram whose text stays too small', async () => {
    const endless = `flowchart LR\n${times(40, (at) => `Station${at}`).join(' --> ')}`
    expect((await draw(endless)).messages).toMatchObject([
      { severity: 'info', message: expect.stringContaining('Split') },
    ])
    expect((await draw(CHAIN)).messages).toEqual([])
  })
})

describe("fit: 'responsive'", () => {
  test.each(['flowchart', 'state', 'class', 'er', 'gantt', 'timeline', 'git', 'c4'])(
    'adds a %s drawing that can be read on a phone',
    async (type) => {
      const drawing = await draw(WIDE[type], { fit: 'responsive' })
      const labels = await labelsIn(drawing.narrow, 358)
      expect(medianSize(labels)).toBeGreaterThanOrEqual(9)
      expect(wordsOf(labels)).toEqual(wordsOf(await labelsIn(drawing, 720)))
      expect(drawing.svg).toBe((await draw(WIDE[type])).svg)
    },
  )

  test('adds none where the first will do', async () => {
    expect((await draw('flowchart TB\nA --> B', { fit: 'responsive' })).narrow).toBeUndefined()
  })

  test("keeps the dates of a Gantt chart's axis apart", async () => {
    const { narrow } = await draw(WIDE.gantt, { fit: 'responsive' })
    const dates = (await labelsIn(narrow, 358)).filter(({ text }) => text.startsWith('2026'))
    expect(dates.length).toBeGreaterThan(2)
    for (const [at, date] of dates.slice(1).entries()) expect(date.left).toBeGreaterThan(dates[at].right)
  })

  test('gives both modes one layout, with no warning of its own, in every type of diagram', async () => {
    const traits = ({ messages, mermaidVersion, svg }, narrow = '') => ({
      messages: messages.filter(({ rule }) => rule !== 'fit'),
      mermaidVersion,
      hasTwoLayouts: `${svg}${narrow}`.includes('<mask'),
    })
    for (const { code } of diagramData.flatMap(({ examples }) => examples)) {
      const fitted = await draw(code, { fit: 'responsive' })
      expect(traits(fitted, fitted.narrow?.svg), code).toEqual(traits(await draw(code, { fit: false })))
    }
  }, 240_000)
})

test('does not split a word in one label because it is whole in another', async () => {
  const source = `sequenceDiagram
  ${times(3, (index) => `P${index}->>P${index + 1}: Send the parcel on to the next depot`).join('\n  ')}
  P0->>P3: Without receipt
  opt Without receipt
    P2->>P2: Wait
  end`
  const natural = wordsOf(await labelsIn(await draw(source, { fit: false }), 720))
  const fitted = await draw(source, { fit: 'responsive' })
  expect(fitted.narrow).toBeDefined()
  for (const drawing of [fitted, fitted.narrow]) expect(wordsOf(await labelsIn(drawing, 720))).toEqual(natural)
})

describe.each([13, 12])('a long word in a sequence diagram, under Mermaid %i', (mermaidVersion) => {
  const talk = times(3, (index) => `P${index}->>P${index + 1}: Send the parcel on to the next depot`).join('\n')

  test.each([
    ['a note', 'Note right of P1: Waits for internationalization to end'],
    ['a message', 'P2->>P2: Calls startInternationalization now'],
    ['a name', 'participant P1 as Internationalization service'],
  ])('widens only its own place in %s, so that a phone can show the rest large', async (_place, statement) => {
    const source = `sequenceDiagram\nparticipant P0\n${statement}\n${talk}`
    const natural = await labelsIn(await draw(source, { mermaidVersion, fit: false }), 720)
    const { narrow } = await draw(source, { mermaidVersion, fit: 'responsive' })
    const onPhone = await labelsIn(narrow, 358)
    expect(wordsOf(onPhone)).toEqual(wordsOf(natural))
    expect(medianSize(onPhone)).toBeGreaterThanOrEqual(9)
  })
})

test.each([
  ['packet', 'packet\n0-28: "Payload"\n29: "X"\n30: "Y"\n31: "Z"'],
  ['treemap', 'treemap\n"Shop"\n  "Jam": 41\n  "Fruit"\n    "Figs": 31\n    "Pears": 19\n  "Tea": 11'],
])('a %s for phones keeps every number that Mermaid’s own layout shows', async (_type, source) => {
  const numbersIn = async (drawing) => (await labelsIn(drawing, 358)).flatMap(({ text }) => text.match(/\d+/g) ?? [])
  const natural = await numbersIn(await draw(source, { fit: false }))
  const { narrow } = await draw(source, { fit: 'responsive' })
  expect(natural.length).toBeGreaterThan(4)
  expect(await numbersIn(narrow)).toEqual(expect.arrayContaining(natural))
})

test('a treemap whose large labels would read on a phone still gets a drawing for it, for its headings', async () => {
  const source = `---\nconfig: { treemap: { showValues: false } }\n---\ntreemap\n"Shop"\n${times(4, (at) => `  "Jam${at}": 20`).join('\n')}`
  const drawing = await draw(source, { fit: 'responsive' })
  expect(medianSize(await labelsIn(drawing, 358))).toBeGreaterThan(10.5)
  const heading = (await labelsIn(drawing.narrow ?? drawing, 358)).find(({ text }) => text === 'Shop')
  expect(heading.size).toBeGreaterThanOrEqual(9)
})
