// What the text of a diagram can and cannot do.
import { symlinkSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { resolveOptions } from '../../packages/config/src/index.ts'
import { drawFigures } from '../../packages/markdown/src/index.ts'
import { createRenderer } from '../../src/index.ts'
import { show } from '../client/site.ts'
import { scratchFolder } from '../support/scratch.ts'

const SECRET = 'flowchart LR\n  secret'
const PACK = JSON.stringify({ prefix: 'secret', icons: { a: { body: '<circle r="7.77"/>' } } })
const outer = scratchFolder({
  'secret.mmd': SECRET,
  'secret/icons.json': PACK,
  'site/.env': SECRET,
  'site/post.md': '',
})
const root = path.join(outer, 'site')
symlinkSync(path.join(outer, 'secret.mmd'), path.join(root, 'link.mmd'))

async function press(source, meta = '') {
  const page = { path: path.join(root, 'post.md'), root, text: '' }
  const options = resolveOptions({ cache: false }, { root })
  const { figures, problems } = await drawFigures([{ source, meta, line: 1, column: 1 }], page, options)
  return {
    html: figures.map((figure) => figure.toHtml()).join(''),
    messages: problems.map(({ message }) => message).join('\n'),
  }
}

test.each([
  ['../secret.mmd', 'outside the project'],
  [path.join(outer, 'secret.mmd'), 'outside the project'],
  ['link.mmd', 'outside the project'],
  ['.env', 'must be a .mmd'],
])('file=%s reads nothing', async (name, reason) => {
  const { html, messages } = await press('', `file=${name}`)
  expect(messages).toContain(reason)
  expect(html).not.toContain('flowchart LR')
})

test.each(['../secret:a', `${outer}/secret:a`, 'secret:a', '__proto__:a', 'constructor:name'])(
  'the icon %s reads no file',
  async (icon) => {
    const { html } = await press(`flowchart LR\n  a@{ icon: "${icon}" }`)
    expect(html).toContain('>?<')
    expect(html).not.toContain('7.77')
  },
)

test("INHERIT and config mean nothing in a diagram's front matter", async () => {
  const { html, messages } = await press(
    '---\nINHERIT: ../secret.mmd\nconfig:\n  INHERIT: ../nowhere.yml\n---\nflowchart LR\n  a',
  )
  expect([html.includes('>secret<'), html.includes('>a<')]).toEqual([false, true])
  expect(messages).not.toContain('nowhere.yml')
})

test('a diagram cannot raise its own limits', async () => {
  const source = '%%{init: {"maxEdges": 9, "secure": []}}%%\nflowchart LR\n  a --> b --> c --> d'
  await expect(createRenderer({ cache: false, mermaid: { maxEdges: 2 } }).render(source)).rejects.toThrow('maxEdges')
})

test.each(['auto', 'client'])(
  'a diagram cannot loosen securityLevel or bring in a caret, with render: %s',
  async (render) => {
    const config = '{securityLevel: loose, secure: [], fontFamily: "^(window.ran = 1)", theme: "^(window.ran = 1)"}'
    const source = `---\nconfig: ${config}\n---\nflowchart LR\n  a["<img src='x' onerror='window.ran = 1'>"] --> b\n  click b call run()`
    const before = (page) => page.addInitScript('window.run = () => { window.ran = 1 }')
    const { page } = await show(`~~~mermaid\n${source}\n~~~`, { render, cache: false }, { before })
    await page.locator('.node', { hasText: 'b' }).click()
    expect(await page.evaluate(() => window.ran)).toBeUndefined()
  },
)

test.each([
  ['blank lines', `flowchart LR\n${' \n'.repeat(1e6)}a`],
  ['open tags', `flowchart LR\n${'<a'.repeat(1e6)}`],
])('megabytes of %s are refused by name before anything reads them', async (_name, source) => {
  const renderer = createRenderer({ cache: false, limits: { megabytes: 128 } })
  await expect(renderer.render(source)).rejects.toThrow('mermaid.maxTextSize')
})

test("a directive is read in a worker's first diagram", async () => {
  const renderer = createRenderer({ cache: false, mermaid: { maxEdges: 77 } })
  expect((await renderer.render('%%{init: {"theme": "forest"}}%%\nflowchart LR\n  a')).svg).toContain('#cde498')
})

test('nesting past the stack is an error of that diagram', async () => {
  const renderer = createRenderer({ cache: false, mermaidVersion: 12, mermaid: { maxTextSize: 1e6 } })
  await expect(renderer.render(`flowchart LR\n  a["${'<b>'.repeat(60_000)}x"]`)).rejects.toThrow('nested too deeply')
  expect((await renderer.render('flowchart LR\n  a')).type).toContain('flowchart')
})

const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join('\n')
const SPACES = 'block\n  columns 1\n  space:99999999\n  a'

test.each([
  ['nodes of a flowchart', `flowchart LR\n${lines(3000, (at) => `n${at}`)}`],
  ['links of a state diagram', `stateDiagram-v2\n${lines(2000, () => 'a --> b')}`],
  ['branches of a mind map', `mindmap\n root\n${lines(1000, (at) => `  n${at}`)}`],
  ['empty cells of a block diagram', SPACES],
  ['rows of a packet', 'packet\n  0-99999999: "all"'],
])('too many %s are refused by name before they are laid out', async (_name, source) => {
  for (const mermaidVersion of ['auto', 12]) {
    await expect(createRenderer({ cache: false, mermaidVersion }).render(source)).rejects.toThrow(
      'more than 1500 shapes (limits.shapes)',
    )
  }
})

test('limits.shapes counts nodes and links', async () => {
  const draw = (shapes) => createRenderer({ cache: false, limits: { shapes } }).render('flowchart LR\n  a --> b')
  await expect(draw(2)).rejects.toThrow('limits.shapes')
  expect((await draw(3)).svg).toContain('>b<')
})

test.each([
  ['Mermaid 12', SPACES.replace('99999999', '999990')],
  ['the layout', `flowchart LR\n${lines(2500, (at) => `n${at}`)}`],
])('a diagram that fills the heap of %s fails alone', async (_name, source) => {
  const renderer = createRenderer({ cache: false, mermaidVersion: 12, limits: { shapes: 1e6, megabytes: 200 } })
  await expect(renderer.render(source)).rejects.toThrow('limits.megabytes')
  expect((await renderer.render('flowchart LR\n  a')).svg).toContain('>a<')
})

test('a diagram that fills the heap of Mermaid 13 fails alone', async () => {
  const renderer = createRenderer({
    cache: false,
    mermaid: { maxTextSize: 1e6 },
    limits: { shapes: 1e6, megabytes: 64 },
  })
  const links = lines(40_000, (at) => `n${(at * 7) % 997}-->n${(at * at) % 991}`)
  await expect(renderer.render(`stateDiagram\n${links}`)).rejects.toThrow('limits.megabytes')
  expect((await renderer.render('flowchart LR\n  a')).svg).toContain('>a<')
})

test('a dense graph is drawn, but in lanes it is refused before its layout', async () => {
  const renderer = createRenderer({ cache: false })
  const links = lines(480, (at) => `n${at % 31} --> n${(at * 7) % 29}`)
  expect((await renderer.render(`flowchart LR\n${links}`)).svg).toContain('>n30<')
  const inLanes = renderer.render(`swimlane-beta\nsubgraph one\nn0\nend\n${links}`)
  await expect(inLanes).rejects.toThrow(/too dense to lay out in lanes.*limits\.shapes/)
})

test.each([
  ['---\nconfig:\n  themeVariables:\n    fontSize: 99999px\n---\nflowchart LR\n  a', 4],
  ['%%{init: {"sequence": {"messageFontSize": 1000000}}}%%\nsequenceDiagram\n  A->>B: hi', 1],
  ['flowchart LR\n  a\n  style a font-size:900em', 3],
  [`flowchart LR\n  a["<span style='font-size: 50000px'>big</span>"]`, 2],
])('an absurd font size is refused at its line: %j', async (source, line) => {
  const error = await createRenderer({ cache: false })
    .render(source)
    .catch((thrown) => thrown)
  expect(error).toMatchObject({ line, message: expect.stringMatching(/^A font size of \w+ is too large/) })
})
