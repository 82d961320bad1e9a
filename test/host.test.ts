import { spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { createPress, findFences, readDiagramFile, readFence } from '../src/host.ts'
import { scratchFolder } from './support/scratch.ts'

const RIGHT = 'flowchart LR\n  Write --> Publish'
const WRONG = 'flowchart LR\n  A[Build (fast)] --> B'
const fence = (source, meta = '') => `\`\`\`mermaid ${meta}\n${source}\n\`\`\`\n\n`

function runDocumentedHost(pages) {
  const example = findFences(readFileSync('docs/host.md', 'utf8')).find(({ source }) => source.includes('createPress'))
  const folder = scratchFolder({ 'build.mjs': example.source, ...pages })
  mkdirSync(path.join(folder, 'node_modules'))
  symlinkSync(path.resolve('.'), path.join(folder, 'node_modules/mermaid-press'))
  symlinkSync(path.resolve('node_modules/marked'), path.join(folder, 'node_modules/marked'))
  const run = spawnSync(process.execPath, ['build.mjs', ...Object.keys(pages)], { cwd: folder, encoding: 'utf8' })
  return { ...run, read: (name) => readFileSync(path.join(folder, name), 'utf8') }
}

test('the host in the docs draws a page, with its meta and its styles', () => {
  const quoted = fence(RIGHT).replace(/^(?=.)/gm, '> ')
  const { status, stderr, read } = runDocumentedHost({ 'a.md': `# A\n\n${fence(RIGHT, 'title="The flow"')}${quoted}` })
  expect([status, stderr]).toEqual([0, ''])
  const html = read('a.html')
  expect(html.match(/<figure class="mermaid-press".*?<svg/gs)).toHaveLength(2)
  expect(html).toContain('<figcaption>The flow</figcaption>')
  expect(html.match(/<style data-mermaid-press/g)).toHaveLength(1)
})

test('the host in the docs fails with every page’s mistakes, at their lines', () => {
  const { status, stderr } = runDocumentedHost({ 'a.md': `# A\n\nText\n\n${fence(WRONG)}`, 'b.md': fence(WRONG) })
  expect(status).toBe(1)
  expect(stderr).toMatch(/a\.md:7:\d+ {2}error.*b\.md:3:\d+ {2}error/s)
})

const linesOf = async (files, fences, page) => {
  const { problems } = await createPress({ cache: false }, { root: scratchFolder(files) }).draw(fences, page)
  return problems.map((problem) => `${path.basename(problem.path)}:${problem.line}`)
}

test.each(['\n', '\r\n'])(
  'finds twin fences at their saved lines after a generator has removed lines: %j',
  async (end) => {
    const saved = `\`\`\`mdx-code-block\n<Tabs>\n\`\`\`\n${fence(WRONG)}${fence(WRONG)}`.replaceAll('\n', end)
    const fences = [2, 7].map((line) => ({ source: WRONG, line }))
    expect(await linesOf({ 'a.md': saved }, fences, { path: 'a.md' })).toEqual(['a.md:6', 'a.md:11'])
  },
)

test('finds a fence that only MDX takes for one, and one in an included file', async () => {
  const files = { 'a.md': `Text\n\n${fence(WRONG).replace(/^(?=.)/gm, '    ')}`, 'part.md': `\n${fence(`${WRONG}C`)}` }
  const fences = [{ source: WRONG }, { source: `${WRONG}C` }]
  expect(await linesOf(files, fences, { path: 'a.md', includes: ['part.md'] })).toEqual(['a.md:5', 'part.md:4'])
})

test.each([
  [{}, {}, 0, true],
  [{ onError: 'warn' }, {}, 1, false],
  [{}, { isServing: true }, 1, false],
])('with %j and %j, a mistake is printed %i times, and fails: %s', async (options, settings, times, fails) => {
  const said = []
  const press = createPress({ ...options, cache: false }, { ...settings, print: (text) => said.push(text) })
  const { problems, kinds } = await press.draw([{ source: WRONG }], { path: 'a.md', text: fence(WRONG) })
  for (const _again of [1, 2]) press.problems.report('a.md', problems)
  expect([kinds, said.length]).toEqual([['error'], times])
  if (fails) expect(() => press.problems.failOnErrors()).toThrow(/^a\.md:3:/)
  else expect(() => press.problems.failOnErrors()).not.toThrow()
})

test('ignoresCallbacks builds a diagram that would be left to the browser', async () => {
  const fences = [{ source: `${RIGHT}\n  click Write call open()` }]
  const kindsWith = async (settings) => (await createPress({ cache: false }, settings).draw(fences)).kinds
  expect([await kindsWith({}), await kindsWith({ ignoresCallbacks: true })]).toEqual([['client'], ['inline']])
})

test('a diagram file is drawn as an image or as text, and its mistake has its line', async () => {
  const press = createPress({ cache: false })
  const [right, wrong] = [RIGHT, WRONG].map((text) => readDiagramFile({ path: '/a.mmd', text: `\n${text}` }))
  expect((await press.drawImage(right)).image.svg).toMatch(/^<svg.*Publish/s)
  expect((await press.drawText(right)).text).toMatch(/│ +Publish/)
  expect(await press.drawImage(wrong)).toMatchObject({ problems: [{ severity: 'error', line: 3 }] })
  expect(await press.check(wrong)).toEqual((await press.drawImage(wrong)).problems)
})

test('a fence with file= is not taken to stand on a line that only mentions Mermaid', async () => {
  const files = { 'a.md': `---\ntitle: Mermaid guide\n---\n\n${fence('', 'file=absent.mmd')}` }
  expect(await linesOf(files, [{ source: '', meta: 'file=absent.mmd', line: 2 }], { path: 'a.md' })).toEqual(['a.md:5'])
})

test('readFence takes the same fence and page as draw', async () => {
  const root = scratchFolder({ 'a.md': `Text\n\n${fence(WRONG, 'title="Flow"')}` })
  const diagram = readFence({ source: WRONG, meta: 'title="Flow"' }, { path: 'a.md', root })
  expect(diagram.title).toBe('Flow')
  expect(await createPress({ cache: false }).check(diagram)).toMatchObject([{ path: path.join(root, 'a.md'), line: 5 }])
})

test('a build says a shared problem once, and says it again when it has been fixed and comes back', () => {
  const said = []
  const { problems } = createPress({ onError: 'warn' }, { print: (text) => said.push(text) })
  const mistake = { severity: 'error', rule: 'diagram', message: 'Wrong', path: '/part.md', line: 1, column: 1 }
  for (const found of [[mistake], [], [mistake]]) {
    for (const page of ['a.md', 'b.md']) problems.report(page, found)
    problems.failOnErrors()
  }
  expect(said).toHaveLength(2)
})
