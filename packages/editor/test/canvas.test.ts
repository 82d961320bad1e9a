import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import type { Browser, Page } from 'playwright-core'
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest'
import { violationsOf } from '../../../test/support/audit.ts'
import { launchBrowser, openPage } from '../../../test/support/browser.ts'

const SOURCE = `flowchart LR
  %% The way in
  U[Reader] -->|asks| G{Cached?}
  subgraph back [Back end]
    S[App] -.-> D[(Rows)]
  end
  G -- no --> S
  style D stroke:#f00
  linkStyle 2 stroke:blue
`

const HTML = `<!doctype html><html lang="en"><title>Canvas</title>
<style>:root { --ed-bg: light-dark(#fff, #1b1b1d); --ed-panel: light-dark(#f7f7fa, #232327);
--ed-text: light-dark(#1c1b24, #ececf1); --ed-muted: light-dark(#5d5c6e, #a8a7b8);
--ed-border: light-dark(#e0dfe8, #37373f); --ed-accent: light-dark(#5b3bd6, #ad9bff) }
body { margin: 0; font-family: sans-serif } h1 { margin: 0; font-size: 14px } #root { height: 640px }</style>
<main><h1>Canvas</h1><div id="root"></div></main>`

let browser: Browser
let page: Page
let errors: string[]
let key = 0

beforeAll(async () => {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('canvas-page.tsx', import.meta.url))],
    bundle: true,
    minify: true,
    jsx: 'automatic',
    write: false,
    outdir: 'out',
  })
  const built = (extension) => ({ content: outputFiles.find(({ path }) => path.endsWith(extension)).text })
  browser = await launchBrowser()
  ;({ page, errors } = await openPage(browser, { viewport: { width: 900, height: 660 } }))
  await page.setContent(HTML)
  await page.addStyleTag(built('.css'))
  await page.addScriptTag(built('.js'))
  await page.locator('.canvas').waitFor()
})
afterAll(() => browser?.close())

const show = (state) => page.evaluate((state) => window.show(state), state)
const state = () => page.evaluate(() => window.state)
const expectSource = (source) => expect.poll(async () => (await state()).source).toBe(source)
const node = (id) => page.locator(`.react-flow__node[data-id="${id}"]`)
const button = (name) => page.getByRole('button', { name, exact: true })

async function drag(from, to) {
  await from.hover()
  await page.mouse.down()
  await page.mouse.move(to.x, to.y, { steps: 12 })
  await page.mouse.up()
}

beforeEach(async () => {
  await show({ source: 'flowchart TD', key: ++key })
  await node('U').waitFor({ state: 'detached' })
  await show({ source: SOURCE, positions: {}, mode: 'light', key: ++key, moves: 0 })
  await page.getByLabel('Link from Reader').waitFor({ state: 'attached' })
})
afterEach(() => expect(errors.splice(0)).toEqual([]))

test('renames by double click, in one change, and Escape takes a draft back', async () => {
  await node('S').dblclick()
  await page.keyboard.type('Oops')
  await page.keyboard.press('Escape')
  await page.keyboard.press('F2')
  await page.keyboard.type('API (v2)')
  expect((await state()).source).toBe(SOURCE)
  await page.keyboard.press('Enter')
  await expectSource(SOURCE.replace('[App]', '["API (v2)"]'))
  expect(await node('S').innerText()).toBe('API (v2)')
})

test('keeps a typed label when another node or the background is clicked', async () => {
  await node('S').dblclick()
  await page.keyboard.type('Api')
  await node('U').click()
  await page.getByLabel('Label').fill('Writer')
  await page.mouse.click(450, 110)
  await expectSource(SOURCE.replace('App', 'Api').replace('Reader', 'Writer'))
})

test('adds, reshapes, connects and deletes by keyboard alone', async () => {
  await button('Add database').press('Space')
  await expect.poll(() => page.evaluate(() => document.activeElement.value)).toBe('Database')
  await page.keyboard.type('Logs')
  for (const key of ['Tab', 'ArrowDown', 'Tab', 'ArrowDown', 'Tab', 'Enter']) await page.keyboard.press(key)
  const added = SOURCE.replace('  style', '  database1[Logs]@{ shape: cloud }\n  database1 --> U\n  style')
  await expectSource(added.replace('[Logs]', '[(Logs)]'))
  await node('database1').press('Delete')
  await expectSource(SOURCE)
})

test('labels, styles and deletes a link, and linkStyle follows', async () => {
  await page.getByText('asks').click()
  await page.getByLabel('Line').selectOption('Thick')
  await page.getByLabel('Ends').selectOption('Two arrows')
  await page.getByLabel('Label').fill('gets')
  await page.keyboard.press('Enter')
  await expectSource(SOURCE.replace('-->|asks|', '<==>|gets|'))
  await page.keyboard.press('Delete')
  await expectSource(SOURCE.replace(' -->|asks| ', '\n  ').replace('linkStyle 2', 'linkStyle 1'))
})

test('connects by dragging from a handle to a node', async () => {
  const { x, y, width, height } = await node('D').boundingBox()
  await drag(node('U').locator('.react-flow__handle-bottom'), { x: x + width / 2, y: y + height / 2 })
  await expectSource(SOURCE.replace('  style', '  U --> D\n  style'))
})

test('tells of a drag once, keeps the place through a text edit, and grows the subgraph', async () => {
  await drag(node('D'), { x: 700, y: 480 })
  await expect.poll(async () => Object.keys((await state()).positions)).toEqual(['D'])
  const { positions, moves, source } = await state()
  expect([moves, source]).toEqual([1, SOURCE])
  const [inner, outer] = [await node('D').boundingBox(), await node('back').boundingBox()]
  expect(inner.y).toBeGreaterThan(400)
  expect(outer.y + outer.height).toBeGreaterThan(inner.y + inner.height)

  await show({ source: `${SOURCE}  N[New] --> U\n` })
  await node('N').waitFor()
  expect(await node('D').getAttribute('style')).toContain(`translate(${positions.D.x}px, ${positions.D.y}px)`)
  await node('D').press('ArrowLeft')
  await expect.poll(async () => (await state()).positions.D.x).toBe(positions.D.x - 5)
  await button('Reset layout').click()
  expect((await state()).positions).toEqual({})
})

test('changes the direction', async () => {
  await page.getByLabel('Direction').selectOption('Top down')
  await expectSource(SOURCE.replace('LR', 'TD'))
})

test('shows a diagram that it cannot read in full, and leaves it alone', async () => {
  await show({ source: `${SOURCE}  X[oops` })
  await page.getByText('cannot read line 10').waitFor()
  await node('U').click()
  await page.keyboard.press('Delete')
  expect(await button('Add server').isDisabled()).toBe(true)
  await expectSource(`${SOURCE}  X[oops`)
})

test.each(['light', 'dark'])('passes axe in %s mode', async (mode) => {
  await show({ mode })
  for (const target of [node('G'), page.getByText('asks')]) {
    await target.click()
    expect(await violationsOf(page)).toEqual([])
  }
})
