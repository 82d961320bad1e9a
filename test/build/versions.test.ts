// Which Mermaid draws, what the writer is told of it, and that every option has its effect either way.
import { describe, expect, test } from 'vitest'
import { MERMAID_THEMES, PRESET_NAMES } from '../../packages/config/src/index.ts'
import { fence, PIPELINES } from '../../packages/markdown/test/pipeline.ts'
import { runModule } from '../../packages/renderer/test/support.ts'
import { createRenderer } from '../../src/index.ts'

const FLOW = 'flowchart LR\n  A[Order] -->|paid| B[Ship]\n  A --> C --> B'
const MATH = 'flowchart LR\n  A["$$x^2$$"]'
const configured = (config, source = FLOW) => `---\nconfig:\n  ${config}\n---\n${source}`
const draw = (source, options = {}) => createRenderer({ cache: false, ...options }).render(source)
const majorOf = async (source, options) => Number.parseInt((await draw(source, options)).mermaidVersion, 10)
const [[, pipeline]] = PIPELINES
const messagesOf = async (markdown, options = {}) =>
  (await pipeline({ cache: false, ...options }).process(markdown)).messages.map(({ line, fatal, reason }) => [
    line,
    fatal,
    reason,
  ])

/** A diagram, the line that asks for what only 12 has, and the words for it. */
const ONLY_IN_12 = [
  [configured('layout: elk'), 3, 'the layout "elk"'],
  [FLOW.replace('flowchart', 'flowchart-elk'), 1, 'the layout "elk"'],
  [configured('look: handDrawn'), 3, 'the hand-drawn look'],
  [configured('themeCSS: ".node rect{fill:#123456}"'), 3, '`themeCSS`'],
  [`${FLOW}\n  D["<ul><li>one</li></ul>"]`, 4, 'HTML layout for labels'],
  [`${FLOW}\n  style A text-transform:uppercase`, 4, 'the style "text-transform"'],
]

describe("under 'auto'", () => {
  test.each(ONLY_IN_12)('12 draws %j, and a note says where and why', async (source, line, feature) => {
    expect(await draw(source)).toMatchObject({ mermaidVersion: '12.4.1', warnings: [] })
    const note = `Mermaid 12 draws this diagram, since Mermaid 13 does not have ${feature}.`
    expect(await messagesOf(fence(source))).toEqual([[line + 1, undefined, note]])
  })

  test.each([
    configured('look: neo'),
    configured('layout: dagre'),
    configured('htmlLabels: false'),
    configured('layout: elk', 'pie\n  "A": 1'),
    `${FLOW}\n  D["<b>bold</b><br>and <a href='/x'>linked</a>"]\n  style A cursor:pointer`,
    'sequenceDiagram\n  A->>B: sends <div> as text',
  ])('13 draws %j, and says nothing of what does no harm', async (source) => {
    expect(await majorOf(source)).toBe(13)
    expect(await messagesOf(fence(source))).toEqual([])
  })

  test('12 draws a diagram whose callback would run', async () => {
    const source = `${FLOW}\n  click A call open()`
    expect(await majorOf(source, { mermaid: { securityLevel: 'loose' } })).toBe(12)
    expect(await majorOf(source)).toBe(13)
  })

  test("a cause in the site's options is noted once", async () => {
    const processor = pipeline({ cache: false, theme: 'sketch' })
    const files = [await processor.process(fence(FLOW) + fence('pie\n  "A": 1')), await processor.process(fence(FLOW))]
    expect(files.map(({ messages }) => messages.map(({ reason }) => reason))).toEqual([
      [expect.stringMatching(/site's options ask for the hand-drawn look/)],
      [],
    ])
  })

  test('a diagram that 12 draws has the colours of its neighbours, unless 12 was asked for', async () => {
    const NODE = /light-dark\(#f0f1fe,#23254a\).*light-dark\(#6a6fdc,#8a8ff5\)/
    expect((await draw(FLOW)).svg).toMatch(NODE)
    expect((await draw(configured('layout: elk'))).svg).toMatch(NODE)
    expect((await draw(configured('layout: elk'), { mermaidVersion: 12 })).svg).not.toContain('#f0f1fe')
  })

  test.each([MATH, 'zenuml\n  A->B: hi'])('13 draws %j with a warning where 12 cannot build it', async (source) => {
    const { mermaidVersion, warnings } = await draw(source, { theme: 'sketch' })
    expect([mermaidVersion, warnings]).toEqual(['13.0.0', [expect.stringContaining('the hand-drawn look')]])
  })

  test('Mermaid 12 is not loaded until a diagram needs it', async () => {
    const { stdout } = await runModule(`
      import { createRenderer } from '../../dist/index.js'
      let workers = 0
      process.on('worker', () => workers++)
      const renderer = createRenderer({ cache: false })
      for (const source of ${JSON.stringify([FLOW, MATH, configured('look: handDrawn')])}) {
        await renderer.render(source)
        console.log(workers)
      }`)
    expect(stdout).toBe('1\n1\n2\n')
  })
})

test.each([...ONLY_IN_12, [`${FLOW}\n  click A call open()`, 4, 'click callbacks']])(
  'under 13, %j is built with a warning at its line',
  async (source, line, feature) => {
    expect(await majorOf(source, { mermaidVersion: 13 })).toBe(13)
    expect(await messagesOf(fence(source), { mermaidVersion: 13 })).toEqual([
      [line + 1, false, expect.stringContaining(feature)],
    ])
  },
)

test("a fence's version outranks the site's, and a wrong one is an error", async () => {
  const hasMarkers = async (meta, options) =>
    String(await pipeline({ cache: false, ...options }).process(fence(FLOW, meta))).includes('<marker')
  expect([
    await hasMarkers(''),
    await hasMarkers('version=12'),
    await hasMarkers('version=13', { mermaidVersion: 12 }),
  ]).toEqual([false, true, false])
  await expect(hasMarkers('version=11')).rejects.toThrow('"version" cannot be "11". It takes: auto, 13, 12')
  expect(() => createRenderer({ mermaidVersion: 11 })).toThrow('`mermaidVersion` must be "auto", 13 or 12, not 11.')
})

test.each(['auto', 12])(
  "under %s, all of a diagram's mistakes are found by Mermaid 13's parser",
  async (mermaidVersion) => {
    const markdown = fence('flowchart LR\n  A[Build (fast)]\n  B --> C\n  C -> D')
    expect(await messagesOf(markdown, { mermaidVersion, onError: 'warn' })).toEqual([
      [3, false, 'A label that holds "(" needs quotes'],
      [5, false, 'An arrow is written -->'],
    ])
  },
)

test.each([
  [`${FLOW}\n  style A stroke-width:px`, 5, 'Value "px" for stroke-width'],
  [configured('flowchart: {nodeSpaceing: 9}'), 4, 'nodeSpaceing'],
  ['gitGraph\n  commit id: "a"\n  commit id: "a"', 4, 'already used'],
  [`${FLOW}\n  D["$$\\nope$$"]`, 5, 'Undefined control sequence'],
])("Mermaid's warning about %j is at its line in the Markdown", async (source, line, words) => {
  expect(await messagesOf(fence(source))).toEqual([[line, false, expect.stringContaining(words)]])
})

describe('released options', () => {
  const svgOf = async (options, source = FLOW) => (await draw(source, options)).svg
  const pathsOf = async (options) => (await svgOf(options)).match(/ d="[^"]*"/g).join()

  test('themeCSS styles the drawing, also over a preset, and in one mode alone', async () => {
    const themeCSS = '.node rect{fill:#123456!important}'
    expect(await svgOf({ mermaid: { themeCSS } })).toContain('#123456')
    expect(await svgOf({ theme: { theme: 'ocean', themeCSS } })).toMatch(/#123456.*#1673b1|#1673b1.*#123456/)
    expect(await svgOf({ theme: { dark: { themeCSS } } })).toContain(',#123456)')
  })

  test.each([{ mermaid: { look: 'handDrawn' } }, { theme: 'sketch' }])('%j sketches its shapes', async (options) => {
    expect((await pathsOf(options)).length).toBeGreaterThan((await pathsOf({})).length * 5)
  })

  test('the classic look is flat', async () => {
    expect(await svgOf({})).toContain('drop-shadow')
    expect(await svgOf({ mermaid: { look: 'classic' } })).not.toContain('drop-shadow')
  })

  test("layout: 'elk' lays out as it does under 12", async () => {
    const mermaid = { layout: 'elk' }
    expect(await pathsOf({ mermaid })).toBe(await pathsOf({ mermaid, mermaidVersion: 12 }))
    expect(await pathsOf({ mermaid })).not.toBe(await pathsOf({}))
  })

  test('HTML in a label is laid out, and its tags are not shown', async () => {
    const svg = await svgOf({}, `flowchart LR\n  A["<span style='color:#123456'>one</span><hr>two"]`)
    expect([svg.includes('#123456'), svg.includes('&lt;')]).toEqual([true, false])
  })

  test.each([
    FLOW,
    'graph TD\n  A',
    'sequenceDiagram\n  A->>B: hi',
    'classDiagram\n  A <|-- B',
    'classDiagram-v2\n  A <|-- B',
    'stateDiagram\n  A --> B',
    'stateDiagram-v2\n  A --> B',
    'erDiagram\n  A ||--o{ B : has',
    'gitGraph\n  commit',
    'C4Context\n  Person(a, "A")',
    'xychart\n  bar [1, 2]',
  ])('the type of %j has the same name in both versions', async (source) => {
    expect((await draw(source)).type).toBe((await draw(source, { mermaidVersion: 12 })).type)
  })
})

describe('themes', () => {
  test.each([...MERMAID_THEMES, ...PRESET_NAMES.filter((name) => name !== 'sketch')])(
    '13 draws %s, once for both modes',
    async (theme) => {
      const { svg, mermaidVersion, warnings } = await draw(FLOW, { theme })
      expect([mermaidVersion, warnings, svg.match(/>Order</g).length]).toEqual(['13.0.0', [], 1])
    },
  )

  test.each([13, 12])('under %i, classic is the old default and auto follows the site', async (mermaidVersion) => {
    const svgOf = async (source, theme) => (await draw(source, { mermaidVersion, theme })).svg
    expect(await svgOf(FLOW, 'classic')).toContain('#ececff')
    expect(await svgOf(configured('theme: classic'))).toContain('#ececff')
    expect(await svgOf(FLOW, 'classic-dark')).toContain('#1f2020')
    expect(await svgOf(FLOW, 'auto')).toBe(await svgOf(FLOW))
    expect(await svgOf(configured('theme: auto'), 'ocean')).toBe(await svgOf(FLOW, 'ocean'))
  })
})
