// What Mermaid 13 leaves to us in a label: Markdown, icons, math, fonts and other scripts.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { afterAll, expect, test } from 'vitest'
import { createRenderer } from '../../src/index.ts'
import { launchBrowser, openPage } from '../support/browser.ts'

const draw = (source, options = {}) => createRenderer({ cache: false, ...options }).render(source)
const wordsIn = ({ svg }) =>
  svg
    .replace(/<(style|desc).*?<\/\1>|<[^>]*>/g, '')
    .replaceAll('\u00a0', ' ')
    .trim()
const browser = await launchBrowser()
afterAll(() => browser.close())

test.each([
  ['flowchart LR\n  A[A **bold** move]', 'A bold move'],
  ['stateDiagram-v2\n  A: A *slanted* state', 'A slanted state'],
  ['mindmap\n  A **bold** idea', 'A bold idea'],
  ['flowchart LR\n  A["__init__ 2*3*4"]', '__init__ 2*3*4'],
  ['flowchart LR\n  A["/api/*/users/*"]', '/api/*/users/*'],
  ['sequenceDiagram\n  A->>A: f(*a, **b**)', 'A A f(*a, **b**)'],
])('reads Markdown only where it is meant: %j', async (source, words) => {
  expect(wordsIn(await draw(source))).toBe(words)
})

const body =
  '<defs><linearGradient id="a"><stop stop-color="#123456"/></linearGradient></defs><path fill="url(#a)" d="M0 0h9v9z"/><circle r="4.25" fill="currentColor"/>'
const iconPacks = [
  { prefix: 'own', width: 10, height: 10, icons: { dot: { body } }, aliases: { spot: { parent: 'dot' } } },
]

test.each([
  'flowchart LR\n  A@{ icon: "own:dot", form: "circle" }',
  'architecture-beta\n  service a(own:spot)[A]',
  'mindmap\n  Root\n    Leaf\n    ::icon(own own-dot)',
])('draws an icon with its gradient in %j', async (source) => {
  const { svg, mermaidVersion, warnings } = await draw(source, { iconPacks })
  expect([mermaidVersion, warnings]).toEqual(['13.0.0', []])
  expect(svg).toMatch(/#123456.*<linearGradient.*r="4.25"/)
})

test('a missing icon leaves a warning, and no name in the label', async () => {
  const drawn = await draw('flowchart LR\n  A[fa:fa-no-such-icon Drive]')
  expect([wordsIn(drawn), drawn.warnings]).toEqual(['Drive', [expect.stringContaining('fa:fa-no-such-icon')]])
})

test('draws math as paths, in the colour of its label', async () => {
  const drawn = await draw('flowchart LR\n  A["$$x^2$$ wide"]\n  style A color:#123456')
  expect([wordsIn(drawn), drawn.warnings, drawn.svg.match(/<path/g).length]).toEqual(['wide', [], 2])
  const { page } = await openPage(browser)
  await page.setContent(drawn.svg)
  expect(await page.$eval('path', (path) => getComputedStyle(path).fill)).toBe('rgb(18, 52, 86)')
})

test("one formula's macro does not reach another diagram", async () => {
  await draw('flowchart LR\n  A["$$\\def\\mine{x}\\mine$$"]')
  expect((await draw('flowchart LR\n  A["$$\\mine$$"]')).warnings).toHaveLength(1)
})

/** How far the labels reach past the sides of the only node. */
async function overhang(svg, css = '') {
  const { page } = await openPage(browser)
  await page.setContent(`<meta charset="utf-8"><style>${css}</style>${svg}`)
  return page.evaluate(async () => {
    await Promise.all([...document.fonts].map((font) => font.load()))
    const box = document.querySelector('rect').getBoundingClientRect()
    const lines = [...document.querySelectorAll('text')].map((text) => text.getBoundingClientRect())
    return Math.max(...lines.flatMap(({ left, right }) => [box.left - left, right - box.right]))
  })
}

const fontFile = (name, file) =>
  createRequire(import.meta.url).resolve(`@fontsource/${name}/files/${file}-normal.woff2`)
const fontFace = (family, file) =>
  `@font-face{font-family:${family};src:url(data:font/woff2;base64,${readFileSync(file, 'base64')})}`
const WIDE = { flowchart: { wrappingWidth: 2000 } }

test.each([
  ['Cyrillic', 'ШИРОКИЕ ЖУРНАЛЫ ЮЖНЫХ ШИРОТ ЖДУТ'],
  ['Greek', 'ΜΕΓΑΛΩΝ ΘΕΩΡΗΜΑΤΩΝ ΩΦΕΛΙΜΩΝ ΜΟΡΦΩΝ'],
  ['emoji', '🚀'.repeat(20)],
  ['arrows and dashes', '——→——→——→——→——→'],
  ['Chinese', '图表在构建时绘制完成没有脚本'],
  ['Tamil', 'வணக்கம் உலகமே நன்றி அணைவரும் வணக்கம்', 'tamil'],
  ['Thai', 'แผนภาพนี้วาดขึ้นขณะสร้างเว็บไซต์ของคุณ', 'thai'],
  ['Devanagari', 'आरेख साइट बनाते समय खींचा जाता है', 'devanagari'],
])('%s stays inside its box', async (_name, label, script) => {
  const { svg } = await draw(`flowchart LR\n  A["${label}"]`, { mermaid: WIDE })
  // The reader's font for the script stands first in the SVG's list.
  const css = script && fontFace('Arial', fontFile(`noto-sans-${script}`, `noto-sans-${script}-${script}-400`))
  expect(await overhang(svg, css)).toBeLessThan(0)
})

test("measures with the site's font, and names it", async () => {
  const file = fontFile('inter', 'inter-latin-900')
  const source = `flowchart LR\n  A["${'Little bit of filler, '.repeat(5).trim()}"]`
  const { svg, mermaidVersion } = await draw(source, { mermaid: WIDE, font: { family: 'Inter', files: [file] } })
  expect([mermaidVersion, svg.includes('"Inter",Arial')]).toEqual(['13.0.0', true])
  expect(await overhang(svg, fontFace('Inter', file))).toBeLessThan(0)
  expect(await overhang((await draw(source, { mermaid: WIDE })).svg, fontFace('Arial', file))).toBeGreaterThan(0)
})

test.each([
  ['flowchart LR\n  a[One] -->|go| b[Two]\n  a ~~~ c', 'One to Two: go. Also c.'],
  ['sequenceDiagram\n  participant A as Ann\n  loop daily\n    A->>B: hi\n  end', 'Ann to B: hi.'],
  ['stateDiagram-v2\n  [*] --> Idle\n  Idle --> [*]: stop', 'Start to Idle. Idle to End: stop.'],
  ['classDiagram\n  Animal <|-- Duck : is', 'Duck to Animal: is.'],
  ['erDiagram\n  A[Buyer]\n  A ||--o{ B : places', 'Buyer to B: places.'],
  ['mindmap\n  Root\n    Leaf', 'Root to Leaf.'],
  ['pie\n  "Cats": 3', 'Cats: 3.'],
  ['timeline\n  2030 : Plan : Build', '2030: Plan, Build.'],
  ['gantt\n  Plan : 2030-01-01, 2d', 'Plan.'],
  ['gitGraph\n  commit id: "first"', 'Commit on main: first.'],
  ['C4Context\n  Person(a, "Ann")\n  System(b, "Shop")\n  Rel(a, b, "Uses")', 'Ann to Shop: Uses.'],
  ['architecture-beta\n  service a(disk)[Disk]\n  service b(server)[Web]\n  a:R -- L:b', 'Disk to Web.'],
  ['sankey\nPay,Rent,5', 'Pay to Rent: 5.'],
  [
    'requirementDiagram\n  requirement r {\n  id: 1\n  }\n  element e {\n  type: x\n  }\n  e - satisfies -> r',
    'e to r: satisfies.',
  ],
  ['zenuml\n  A->B: hi', 'A to B: hi.'],
])('describes %j', async (source, description) => {
  expect(/<desc[^>]*>([^<]*)/.exec((await draw(source)).svg)?.[1]).toBe(description)
})

test.each([13, 12])(
  'under %i, a named character is the same in the picture and in its description',
  async (mermaidVersion) => {
    const drawn = await draw('flowchart LR\n  A["Caf#eacute; #copy; #pi; &Zcaron;"]\n  style A fill:#acd;', {
      mermaidVersion,
    })
    expect([wordsIn(drawn), drawn.warnings]).toEqual(['Café © π Ž', []])
    expect(drawn.svg).toMatch(/>Shows Café © π Ž\.<.*#acd\b/)
  },
)
