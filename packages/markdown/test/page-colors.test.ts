import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { scratchFolder } from '../../../test/support/scratch.ts'
import { fence, PIPELINES } from './pipeline.ts'

const FLOW = 'flowchart LR\n  A[Write] --> B[Publish]'
const [[, pipeline]] = PIPELINES
const build = (markdown, options = {}) => pipeline({ cache: false, ...options }).process(markdown)
const cssOf = (html) => /<svg.*?<style>(.*?)<\/style>/s.exec(String(html))[1]
const withSettings = (yaml, body = FLOW) => `---\nconfig:\n  theme: base\n  themeVariables:\n    ${yaml}\n---\n${body}`

describe.each([13, 12])('under Mermaid %s', (mermaidVersion) => {
  test.each([
    ['a link', `${FLOW}\n  linkStyle 0 stroke:@,stroke-width:3px`],
    ['a line with several statements', 'flowchart LR; A; classDef x stroke-width:2px,fill:@; class A x'],
    ['a state', 'stateDiagram-v2\n  classDef x fill:@\n  A --> B\n  class A x'],
    ['a class', 'classDiagram\n  class A\n  style A fill:@'],
    ['an entity', 'erDiagram\n  A ||--o{ B : has\n  style A fill:@'],
    ['a block', 'block-beta\n  A B\n  style A fill:@'],
    ['a box of participants', 'sequenceDiagram\n  box @ Ours\n  participant A\n  end\n  A->>B: Hi'],
    ['a point', 'quadrantChart\n  A: [0.3, 0.6] radius: 9, color: @'],
    ['a C4 element', 'C4Context\n  Person(a, "A")\n  UpdateElementStyle(a, $bgColor="@")'],
    ['front matter', withSettings('primaryColor: "@"')],
    [
      'a list in front matter',
      withSettings('xyChart: { plotColorPalette: "red, @" }', 'xychart-beta\n  bar [1, 3]\n  bar [2, 1]'),
    ],
    [
      'a list without quotes',
      withSettings('xyChart:\n      plotColorPalette: var(--a), @', 'xychart-beta\n  bar [1, 3]\n  bar [2, 1]'),
    ],
    [
      'today',
      'gantt\n  dateFormat YYYY-MM-DD\n  todayMarker stroke-width:3px,stroke:@\n  Task: 2000-01-01, 2100-01-01',
    ],
    ['a directive', `%%{init: {'theme': 'base', 'themeVariables': {'lineColor': '@'}}}%%\n${FLOW}`],
  ])('a variable colours %s, and its fallback comes first', async (_, source) => {
    const file = await build(fence(source.replace('@', 'var(--brand, #0a7d55)')), { mermaidVersion })
    expect(file.messages).toEqual([])
    expect(cssOf(file)).toMatch(/:#0a7d55[;}].*@media screen.*var\(--brand, #0a7d55\)/)
  })

  test('a label and a title keep their words', async () => {
    const source = '---\ntitle: var(--title)\n---\nflowchart LR\n  A["fill:var(--a)"]\n  style A fill:var(--b)'
    const html = String(await build(fence(source), { mermaidVersion }))
    expect(html.match(/(?<=>)[^<>]*(?=<\/text)/g).sort()).toEqual(['fill:var(--a)', 'var(--title)'])
  })

  test.each([
    ['a title', `---\ntitle: "Step 1: var(--x) is read"\n---\n${FLOW}`],
    ['a note', 'stateDiagram-v2\n  A --> B\n  note right of A\n    style with color: var(--x)\n  end note'],
    ['a quoted label', 'flowchart LR\n  A["Set it;  style it with color: var(--x)"]'],
  ])('%s that looks like a style stays text', async (_, source) => {
    const html = String(await build(fence(source), { mermaidVersion, fit: false }))
    expect(html.match(/(?<=>)[^<>]*(?=<\/t(ext|span))/g).join('')).toContain('var(--x)')
  })

  test.each(['var(--a, url(//x.test/a))', 'var(--a,/*)', 'var(--a,red}svg{color:red)', 'var(--a,</style>)'])(
    '%s does not reach the style sheet',
    async (value) => {
      const html = String(
        await build(fence(withSettings(`primaryColor: "${value}"`)), { mermaidVersion, onError: 'warn' }),
      )
      expect(html.match(/<style.*?<\/style>/gs)?.join() ?? '').not.toContain('--a,')
    },
  )
})

test('a variable can stand in a list of front matter', async () => {
  const source = '---\nconfig:\n  journey: { actorColours: ["#f00", "var(--brand)"] }\n---\njourney\n  Task: 3: A, B'
  expect(cssOf(await build(fence(source)))).toContain('var(--brand,')
})

test('`base` with variables alone suits both modes, and gets no backdrop', async () => {
  const theme = { theme: 'base', themeVariables: { primaryColor: 'var(--brand)' } }
  const css = cssOf(await build(fence(FLOW), { theme }))
  expect(css).toContain('var(--brand,')
  expect(css).not.toContain('light-dark(#0000,#fff')
})

test('a file has the fallbacks, and that is said once', async () => {
  const dir = scratchFolder()
  const options = { theme: 'site', output: 'file', assets: { dir, url: '/assets' } }
  const { messages } = await build(fence(FLOW) + fence('pie\n  "A": 1'), options)
  expect(messages.map(({ reason }) => reason)).toEqual([expect.stringContaining('cannot read the CSS variables')])
  const files = readdirSync(dir).filter((name) => name.endsWith('.svg'))
  expect(files.filter((name) => readFileSync(path.join(dir, name), 'utf8').includes('stroke:#5472a6'))).toHaveLength(1)
  expect((await build(fence(FLOW), { ...options, theme: 'ocean' })).messages).toEqual([])
})
