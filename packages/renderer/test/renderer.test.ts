import { afterAll, expect, test } from 'vitest'
import { createRenderer, DiagramError } from '../../../src/index.ts'
import { runModule } from './support.ts'

const FLOW = 'flowchart LR\n  A[Write] --> B[Publish]'
const GANTT = 'gantt\n  dateFormat YYYY-MM-DD\n  Plan :2024-03-01, 20d\n  Build :2024-03-25, 15d'

const renderer = createRenderer({ cache: false })
afterAll(() => renderer.close())

test('gives the SVG with its size and type, and nothing else', async () => {
  const result = await renderer.render(FLOW, { alt: 'Two steps' })
  expect(result).toEqual({
    svg: expect.stringMatching(/^<svg.*Two steps.*Publish.*<\/svg>$/s),
    width: expect.any(Number),
    height: expect.any(Number),
    type: expect.stringContaining('flowchart'),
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
  const math = renderer.render('flowchart LR\n  A["$$x^2$$"]')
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
