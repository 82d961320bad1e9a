// The benchmark's counts mean something only if each of its checks can both pass and fail.
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { launchBrowser, openPage } from '../support/browser.ts'
import { compareDrawings, faultInPortability } from './compare.ts'
import { inspectFigures } from './inspect.ts'

const browser = await launchBrowser()
const { page } = await openPage(browser)
afterAll(() => browser.close())

const svg = (body, width = 300, style = 'max-width:100%') =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" viewBox="0 0 ${width} 100" style="font:16px Arial;${style}">${body}</svg>`
const text = (words, y, attributes = 'x="20" fill="#eee"') => `<text y="${y}" ${attributes}>${words}</text>`
const [FIRST, SECOND] = [text('Write the draft', 30), text('Publish 2 pages', 70)]
const LABELS = FIRST + SECOND
const LINE = '<path d="M60 0v100" stroke="#ccc"/>'
const GAP = '<clipPath id="gap"><path d="M0 38h300v14H0z"/></clipPath>'

describe('legibility', () => {
  const CASES = [
    ['a plain drawing', svg(LABELS), []],
    ['tiny text', svg(LABELS, 1500), ['Column', 'Phone']],
    ['text that is tiny only on a phone', svg(LABELS, 700), ['Phone']],
    ['a drawing that is wider than the column', svg(LABELS, 800, ''), ['Column', 'Phone']],
    ['a label past the edge', svg(FIRST + text('Publish 2 pages', 70, 'x="250" fill="#eee"')), ['Column', 'Phone']],
    ['a wrapped label', svg(FIRST + text('Publish 2', 70) + text('pages', 90)), []],
    ['a lost word', svg(FIRST + text('Publish 2', 70)), ['Intact']],
    ['a lost number', svg(FIRST + text('Publish pages', 70)), ['Intact']],
    ['a split word', svg(FIRST + text('Publish 2 pa', 70) + text('ges', 90)), ['Intact']],
    ['labels that overlap', svg(FIRST + text('Publish 2 pages', 34)), ['Intact']],
    ['a line through a label', svg(LINE + LABELS), ['Clear']],
    ['a line with gaps for the labels', svg(`${GAP}<g clip-path="url(#gap)">${LINE}</g>${LABELS}`), []],
    ['a line behind a box', svg(`${LINE}<rect width="200" height="90" fill="#333"/>${LABELS}`), []],
    ['a faint label', svg(FIRST + text('Publish 2 pages', 70, 'x="20" fill="#777"')), ['Contrast']],
    ['a translucent label', svg(`${FIRST}<g opacity=".3">${SECOND}</g>`), ['Contrast']],
    ['a label on a fill like itself', svg(`<rect width="200" height="90" fill="#999"/>${LABELS}`), ['Contrast']],
    ['a glaring fill', svg(`<rect x="200" width="30" height="100" fill="#ffc"/>${LABELS}`), ['Calm']],
    ['a small bright mark', svg(`<rect x="200" width="20" height="20" fill="#ffc"/>${LABELS}`), []],
    ['no drawing', '<pre>flowchart</pre>', ['Column', 'Phone', 'Intact', 'Clear', 'Contrast', 'Calm']],
  ].map(([name, html, failing], at) => ({ name, html, failing, at }))

  let results = []
  beforeAll(async () => {
    const diagram = { source: 'a[Write the draft] --> b[Publish 2 pages]', type: 'flowchart', original: svg(LABELS) }
    results = await inspectFigures(
      page,
      CASES.map(({ html }) => ({ ...diagram, html })),
    )
  })

  it.each(CASES)('$name fails $failing', ({ at, failing }) => {
    expect(Object.keys(results[at]).filter((check) => results[at][check])).toEqual(failing)
  })
})

describe('fidelity', () => {
  const label = (y) => text('Write the draft', y, 'x="20"')

  it.each([
    ['the same drawing', label(30), 300, []],
    ['a moved label', label(36), 300, ['Picture']],
    ['another width', label(30), 310, ['Size']],
  ])('compares %s with the reference', async (_name, body, width, failing) => {
    const faults = await compareDrawings(page, { svg: svg(body), width, height: 100 }, svg(label(30)))
    expect(Object.keys(faults)).toEqual(failing)
  })

  it('takes only a drawing without HTML to be portable', () => {
    expect(faultInPortability(svg(LABELS))).toBeUndefined()
    expect(faultInPortability(svg('<foreignObject/>'))).toBeDefined()
  })
})
