import { readdirSync, truncateSync } from 'node:fs'
import path from 'node:path'
import { ConfigError } from '@mermaid-press/config'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { createRenderer, DiagramError } from '../../../src/index.ts'
import { scratchFolder } from '../../../test/support/scratch.ts'
import { runModule } from './support.ts'

const FLOW = 'flowchart LR\n  A[Write] --> B[Publish]'
const GANTT = 'gantt\n  dateFormat YYYY-MM-DD\n  Plan :2024-03-01, 20d\n  Build :2024-03-25, 15d'

const renderer = createRenderer({ cache: false })
afterAll(() => renderer.close())

test('gives the SVG with its size, type and version, and nothing else', async () => {
  const result = await renderer.render(FLOW, { alt: 'Two steps' })
  expect(result).toEqual({
    svg: expect.stringMatching(/^<svg.*Two steps.*Publish.*<\/svg>$/s),
    width: expect.any(Number),
    height: expect.any(Number),
    type: expect.stringContaining('flowchart'),
    mermaidVersion: '13.0.0',
    warnings: [],
  })
  expect(result.width).toBeGreaterThan(result.height)
})

test('rejects a wrong diagram with its line, and goes on', async () => {
  const error = await renderer.render('flowchart LR\n  A --> B\n  B[Build (fast)]').catch((thrown) => thrown)
  expect(error).toBeInstanceOf(DiagramError)
  expect(error.line).toBe(3)
  expect((await renderer.render(FLOW)).svg).toContain('Publish')
})

test("rejects with a DiagramError what only the reader's browser can draw", async () => {
  const math = createRenderer({ cache: false, mermaidVersion: 12 }).render('flowchart LR\n  A["$$x^2$$"]')
  await expect(math).rejects.toBeInstanceOf(DiagramError)
  await expect(math).rejects.toThrow(/needs the reader's browser.*math/i)
})

test('gives the same bytes on every run and in every time zone, leaks no global, and lets the process end', async () => {
  const code = `
    import { createRenderer } from '../../dist/index.js'
    const { Date: date, Math: { random } } = globalThis
    const before = Object.getOwnPropertyNames(globalThis)
    const renderer = createRenderer({ cache: false })
    const svgs = []
    for (const source of ${JSON.stringify([FLOW, GANTT])}) svgs.push((await renderer.render(source)).svg)
    const leaked = Object.getOwnPropertyNames(globalThis).filter((name) => !before.includes(name))
    console.log(JSON.stringify({ svgs, leaked, untouched: date === Date && random === Math.random }))`
  const run = async (TZ, SOURCE_DATE_EPOCH = '1710000000') => {
    const { stdout, stderr } = await runModule(code, { TZ, SOURCE_DATE_EPOCH })
    return { ...JSON.parse(stdout), stderr }
  }
  const first = await run('Pacific/Kiritimati')
  expect(first).toMatchObject({ leaked: [], untouched: true, stderr: '' })
  expect(await run('America/Los_Angeles')).toEqual(first)
  const later = await run('UTC', '1711000000')
  expect(later.svgs.map((svg, index) => svg === first.svgs[index])).toEqual([true, false])
})

test('draws a diagram that has a click callback', async () => {
  expect((await renderer.render(`${FLOW}\n  click A call open()`)).svg).toContain('Publish')
})

test.each([
  ['maxTextSize', { maxTextSize: 20 }],
  ['maxEdges', { maxEdges: 1 }],
])('names %s when a diagram is past it', async (setting, mermaid) => {
  const limited = createRenderer({ cache: false, mermaid })
  onTestFinished(limited.close)
  const error = await limited.render(`${FLOW} --> C --> D`).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(DiagramError)
  expect(error.message + error.hint).toContain(setting)
})

test.each([
  [13, '1000'],
  [13, Number.POSITIVE_INFINITY],
  [12, '1000'],
  [12, Number.POSITIVE_INFINITY],
])('draws with Mermaid %i when its limits are %o', async (mermaidVersion, limit) => {
  const limited = createRenderer({ cache: false, mermaidVersion, mermaid: { maxEdges: limit, maxTextSize: limit } })
  onTestFinished(limited.close)
  expect((await limited.render(FLOW)).svg).toContain('Publish')
})

test.each([
  ['absent.ttf', 'does not exist'],
  ['text.ttf', 'cannot be read'],
  ['empty.ttf', 'cannot be read'],
  ['.', 'cannot be read'],
])('a font file %s is an error of the configuration, and is not cached', async (name, problem) => {
  const file = path.join(scratchFolder({ 'text.ttf': 'Not a font', 'empty.ttf': '' }), name)
  const cache = new Map()
  const own = createRenderer({ cache, font: { family: 'Own', files: [file] } })
  onTestFinished(own.close)
  const error = await own.render(FLOW).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(ConfigError)
  for (const part of ['`font.files`', file, problem]) expect(error.message).toContain(part)
  expect(cache.size).toBe(0)
})

test('a diagram whose worker is killed fails alone', async () => {
  const own = createRenderer({ cache: false, mermaid: { fontSize: 17 } })
  onTestFinished(own.close)
  process.once('worker', (worker) => worker.once('message', () => setImmediate(() => worker.terminate())))
  const [killed, next] = await Promise.allSettled([own.render(GANTT), own.render(FLOW)])
  expect(killed.reason).toBeInstanceOf(DiagramError)
  expect(killed.reason.message).toContain('Mermaid stopped')
  expect(next.value.svg).toContain('Publish')
})

test('a cached build starts no worker, and only a new time or a damaged entry is drawn again', async () => {
  const cache = scratchFolder()
  const code = `
    import { createRenderer } from '../../dist/index.js'
    let jobs = 0, workers = 0
    process.on('worker', (worker) => (workers++, worker.on('message', ({ kind }) => (jobs += kind === 'drawn'))))
    const renderer = createRenderer({ cache: ${JSON.stringify(cache)} })
    const results = await Promise.all(${JSON.stringify([FLOW, GANTT])}.map((source) => renderer.render(source)))
    console.log(JSON.stringify({ results, jobs, workers }))`
  const build = async (SOURCE_DATE_EPOCH) => JSON.parse((await runModule(code, { SOURCE_DATE_EPOCH })).stdout)
  const first = await build('1710000000')
  expect(first).toMatchObject({ jobs: 2, workers: 1 })
  expect(await build('1710000000')).toEqual({ ...first, jobs: 0, workers: 0 })
  expect((await build('1711000000')).jobs).toBe(1)
  for (const entry of readdirSync(cache, { recursive: true, withFileTypes: true })) {
    if (entry.isFile()) truncateSync(path.join(entry.parentPath, entry.name), 100)
  }
  expect(await build('1710000000')).toEqual(first)
})

test("gives the same bytes with no right to read the machine's fonts or start a program, and ends after Node's warning", async () => {
  const root = path.resolve(import.meta.dirname, '../../..')
  const source = 'flowchart LR\n  A[Write] --> B[公開 Привет]'
  const code = `
    import { createRenderer } from '../../dist/index.js'
    console.log((await createRenderer({ cache: false }).render(${JSON.stringify(source)})).svg)`
  const { stdout } = await runModule(code, {
    NODE_OPTIONS: `--permission --allow-worker --allow-fs-read=${root}`,
    NODE_PATH: '',
  })
  expect(stdout.trim()).toBe((await renderer.render(source)).svg)
})

test.each(['auto', 12])(
  'draws front matter behind blank lines with version %s, at true lines',
  async (mermaidVersion) => {
    const { render, close } = createRenderer({ cache: false, mermaidVersion })
    onTestFinished(close)
    const start = '\r\n  \r\n---\ntitle: Steps\n---\n'
    expect((await render(start + FLOW)).svg).toContain('>Steps<')
    await expect(render(`${start}flowchart LR\n  A[a (b)]\n  B[c (d)]`)).rejects.toMatchObject({
      line: 7,
      others: [{ line: 8 }],
    })
    await expect(render(`\n\n---\ntitle: a: b\n---\n${FLOW}`)).rejects.toMatchObject({ line: 4 })
  },
)
