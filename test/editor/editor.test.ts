import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Browser } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { FLOW, fence, project } from '../../packages/cli/test/command.ts'
import { TEMPLATES } from '../../packages/editor/src/text/templates.ts'
import { violationsOf } from '../support/audit.ts'
import { launchBrowser } from '../support/browser.ts'
import { painted } from '../support/colors.ts'
import { inkOf, openEditor } from './page.ts'
import { mockModel, runEditor } from './running.ts'

const KEY = 'key-for-the-mock'
const post = (first: string, second = 'pie\n  "Cats": 3', prose = 'Prose.  ') =>
  `# Post\n\n${fence(first, ' title="Steps"')}\n${prose}\n\n${fence(second)}`.replaceAll('\n', '\r\n')
const answer = (source: string) => `Title: T\nExplanation: As asked.\n${fence(source)}`
const textIn = (pdf: Buffer) => String(execFileSync('pdftotext', ['-', '-'], { input: pdf }))
const printOf = (pdf: Buffer) => execFileSync('pdftoppm', ['-png', '-r', '96'], { input: pdf })

let browser: Browser
beforeAll(async () => {
  browser = await launchBrowser()
})
afterAll(() => browser.close())

describe('on a site’s files', { timeout: 240_000 }, () => {
  let site: Awaited<ReturnType<typeof runEditor>>
  let editor: Awaited<ReturnType<typeof openEditor>>
  let model: Awaited<ReturnType<typeof mockModel>>
  const onDisk = (text: string) => writeFileSync(path.join(site.folder, 'post.md'), text)
  const nodeFill = () =>
    editor.page.evaluate(() => getComputedStyle(document.querySelector('.frame svg > rect, .frame g rect')).fill)

  beforeAll(async () => {
    model = await mockModel(
      ['flowchart LR\n  Order --> Pay', 'flowchart LR\n  Order --> Pay --> Ship', 'flowchart LR\n  Mended'].map(answer),
    )
    const theme = (color: string) => `{ theme: base, themeVariables: { primaryColor: "${color}" } }`
    site = await runEditor(
      { 'post.md': post(FLOW), 'site.yml': `theme:\n  light: ${theme('#ffeecc')}\n  dark: ${theme('#224466')}\n` },
      ['--config', 'site.yml', '--model', 'openai-compatible:mock'],
      { OPENAI_COMPATIBLE_BASE_URL: model.url, OPENAI_COMPATIBLE_API_KEY: KEY },
    )
    editor = await openEditor(browser, site.url, { permissions: ['clipboard-read', 'clipboard-write'] })
  })
  afterAll(() => editor?.page.close())

  test('opens the first diagram in the site’s theme, and passes axe in both modes', async () => {
    expect(await editor.text()).toBe(FLOW)
    expect(await nodeFill()).toBe('rgb(255, 238, 204)')
    expect(await violationsOf(editor.page)).toEqual([])
    await editor.button('Switch to dark mode').click()
    await expect.poll(nodeFill).toBe('rgb(34, 68, 102)')
    expect(await violationsOf(editor.page)).toEqual([])
  })

  test('draws what is typed, and completes a word', async () => {
    await editor.box.press('ControlOrMeta+End')
    await editor.page.keyboard.type('\nC --> Publ')
    await editor.page.getByRole('option', { name: 'Publish' }).click()
    expect(await editor.text()).toBe(`${FLOW}\n  C --> Publish`)
    await editor.page.keyboard.type('ed')
    await expect.poll(editor.drawn).toContain('Published')
  })

  test('underlines a mistake, keeps the last good drawing, and fixes it in one click', async () => {
    const { page } = editor
    await editor.write('flowchart LR\n  A[Build (fast)] --> B')
    await editor.button('Fix').waitFor()
    expect(await page.getByRole('status').textContent()).toMatch(/Line 2.*quotes.*A\["Build \(fast\)"\]/)
    expect((await page.locator('.cm-lintRange-error').allTextContents()).join('')).toContain('(fast)')
    expect(await editor.drawn()).toContain('Published')
    expect(await violationsOf(page)).toEqual([])
    await editor.button('Fix').click()
    await expect.poll(editor.drawn).toContain('Build (fast)')
    expect(await editor.text()).toBe('flowchart LR\n  A["Build (fast)"] --> B')
    await expect.poll(() => page.locator('.cm-lintRange-error').count()).toBe(0)
  })

  test('shows every mistake at its line, and fixes them together', async () => {
    await editor.write('flowchart LR\n  A[One (1)] --> B\n  B --> C\n  C --> D[Two (2)]')
    await expect.poll(editor.findings).toEqual([expect.stringMatching(/^Line 2/), expect.stringMatching(/^Line 4/)])
    expect(await editor.page.locator('.cm-line:has(.cm-lintRange-error)').count()).toBe(2)
    await editor.button('Fix').click()
    await expect.poll(editor.drawn).toContain('Two (2)')
  })

  test('shows a warning, and why Mermaid 12 draws, at their lines', async () => {
    const { page } = editor
    await editor.write('flowchart LR\n  A --> B\n  B@{ icon: "absent:dot" }')
    await expect.poll(editor.findings).toEqual([expect.stringMatching(/^Line 3 The icon pack "absent"/)])
    expect(await page.locator('.cm-lintRange-warning').first().textContent()).toContain('absent')
    await editor.write('---\nconfig:\n  layout: elk\n---\nflowchart LR\n  A --> B')
    await expect.poll(editor.findings).toEqual([expect.stringMatching(/^Line 3 Mermaid 12 draws this diagram.*elk/)])
    expect(await page.locator('.cm-lintRange-info').first().textContent()).toContain('layout')
    expect(await violationsOf(page)).toEqual([])
  })

  test('saves two fences of a CRLF file, one after the other', async () => {
    await editor.write(`${FLOW}\n  B --> C`)
    await editor.button(/^Pie Chart/).click()
    await editor.write('pie\n  "Dogs": 4')
    await editor.box.press('ControlOrMeta+s')
    await expect.poll(() => site.text('post.md')).toBe(post(FLOW, 'pie\n  "Dogs": 4'))
    await editor.button(/^Steps/).click()
    await editor.box.press('ControlOrMeta+s')
    await expect.poll(() => site.text('post.md')).toBe(post(`${FLOW}\n  B --> C`, 'pie\n  "Dogs": 4'))
  })

  test('overwrites nothing in a file that changed, and keeps both versions', async () => {
    const [mine, theirs] = ['flowchart LR\n  Mine', 'flowchart LR\n  Theirs']
    await editor.write(mine)
    onDisk(post(theirs, 'pie', 'New prose.'))
    await editor.box.press('ControlOrMeta+s')
    const dialog = editor.page.getByRole('dialog', { name: 'post.md changed on disk' })
    expect(await dialog.getByRole('textbox', { name: 'Yours' }).inputValue()).toBe(mine)
    expect(await dialog.getByRole('textbox', { name: 'On disk' }).inputValue()).toBe(theirs)
    expect(site.text('post.md')).toBe(post(theirs, 'pie', 'New prose.'))
    expect(await violationsOf(editor.page)).toEqual([])

    await editor.button('Save mine in its place').click()
    await expect.poll(() => site.text('post.md')).toBe(post(mine, 'pie', 'New prose.'))
    await editor.button(/^post.md \(from disk\)/).click()
    expect(await editor.text()).toBe(theirs)
    await editor.button(/^post.md \(my edit\)/).click()
    expect(await editor.text()).toBe(mine)
  })

  test('saves into the right fence after another was put before it', async () => {
    await editor.button(/^Steps/).click()
    await editor.write(FLOW)
    onDisk(post('pie', 'flowchart LR\n  Mine'))
    await editor.box.press('ControlOrMeta+s')
    await editor.button('Save mine in its place').click()
    await expect.poll(() => site.text('post.md')).toBe(post('pie', FLOW))
    await expect.poll(editor.drawn).toContain('Publish')
  })

  test('follows the disk on return, while it has no unsaved edit', async () => {
    for (const [source, label] of [
      ['flowchart LR\n  Elsewhere', 'Elsewhere'],
      [FLOW, 'Publish'],
    ]) {
      onDisk(post('pie', source))
      await editor.page.evaluate(() => dispatchEvent(new Event('focus')))
      await expect.poll(editor.drawn).toContain(label)
    }
  })

  test('resizes a pane by keyboard', async () => {
    const width = async () => (await editor.box.boundingBox()).width
    const before = await width()
    await editor.page.getByRole('separator', { name: 'Resize the text' }).press('ArrowRight')
    await expect.poll(width).toBeGreaterThan(before)
  })

  test('exports SVG, PNG at 8x, PDF and the fence', async () => {
    const { page } = editor
    await editor.button('Export').click()
    const svg = await editor.download('SVG')
    expect(String(svg)).toContain('Publish')
    const vector = await inkOf(page, 'image/svg+xml', svg)
    await page.getByLabel('Scale of the PNG').selectOption('8')
    const raster = await inkOf(page, 'image/png', await editor.download('PNG'))
    expect(raster.width / vector.width).toBeCloseTo(8, 1)
    expect(Math.min(vector.ink, raster.ink)).toBeGreaterThan(0.1)
    // The editor is in dark mode, with the site's dark fill.
    expect(raster.colors).toEqual(expect.arrayContaining(['#1b1b1d', '#224466']))
    expect(raster.colors).not.toContain('#ffeecc')

    const pdf = await editor.download('PDF')
    expect(textIn(pdf)).toMatch(/Write\s+Publish/)
    const printed = await inkOf(page, 'image/png', printOf(pdf))
    expect(printed.width / vector.width).toBeCloseTo(1, 1)
    expect(printed.colors).toEqual(expect.arrayContaining(['#1b1b1d', '#224466']))
    expect(printed.colors).not.toContain('#ffeecc')

    await editor.button('Copy: Markdown').click()
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(fence(FLOW))
    expect(await violationsOf(page)).toEqual([])
    await page.keyboard.press('Escape')
  })

  test('previews a preset, and gives its configuration', async () => {
    const themes = await editor.page.getByLabel('Theme').locator('option').allTextContents()
    expect(themes).toEqual(expect.arrayContaining(['default', 'dark', 'classic', 'classic-dark']))
    await editor.page.getByLabel('Theme').selectOption('ocean')
    await expect.poll(nodeFill).toBe('rgb(18, 52, 77)')
    await editor.button('Site configuration').click()
    expect(await editor.page.getByRole('textbox', { name: 'YAML file' }).inputValue()).toBe('theme: ocean\n')
    await editor.page.keyboard.press('Escape')
  })

  test('previews the site theme with a picked accent', async () => {
    const { page } = editor
    expect(await page.getByLabel('Accent').count()).toBe(0)
    await page.getByLabel('Theme').selectOption('site')
    for (const [channel, accent] of ['#ee0000', '#00bb00'].entries()) {
      await page.getByLabel('Accent').fill(accent)
      const [fill] = await painted(page, [await nodeFill()])
      expect(fill.indexOf(Math.max(...fill))).toBe(channel)
    }
    await editor.button('Site configuration').click()
    expect(await page.getByRole('textbox', { name: /^CSS/ }).inputValue()).toContain('--mermaid-press-accent: #00bb00')
    await page.keyboard.press('Escape')
    await page.getByLabel('Theme').selectOption('ocean')
  })

  test('generates, follows up and repairs through the server, which keeps the key', async () => {
    const { page } = editor
    await editor.button('Assistant').click()
    await page.getByLabel('What to draw').fill('a shop')
    await editor.button('Draw anew').click()
    await expect.poll(editor.text, { timeout: 120_000 }).toBe('flowchart LR\n  Order --> Pay')
    await page.getByLabel('What to draw').fill('add shipping')
    await editor.button('Change this diagram').click()
    await expect.poll(editor.text).toContain('Ship')
    await editor.button('Undo').click()
    expect(await editor.text()).toBe('flowchart LR\n  Order --> Pay')
    await editor.write('flowchart LR\n  ]] ((')
    await editor.button('Repair').click()
    await expect.poll(editor.text).toContain('Mended')

    expect(model.asked.map(({ key }) => key)).toEqual(Array(3).fill(`Bearer ${KEY}`))
    expect(model.asked[1].text).toMatch(/Order --> Pay.*add shipping/)
    expect(await page.evaluate((key) => document.documentElement.outerHTML.includes(key), KEY)).toBe(false)
    expect(await violationsOf(page)).toEqual([])
    expect([...editor.errors, ...editor.outside]).toEqual([])
  })
})

describe('the PDF', { timeout: 240_000 }, () => {
  async function opened(source: string, meta = '') {
    const site = await runEditor({ 'a.md': fence(source, meta) })
    const editor = await openEditor(browser, site.url)
    onTestFinished(() => editor.page.close())
    return { ...editor, stop: site.stop }
  }

  test('has the picked accent, and says what it lacks', async () => {
    const editor = await opened(`${FLOW}\n  C@{ img: "data:image/png;base64,AAAA", w: 40, h: 40 }`)
    await editor.page.getByLabel('Theme').selectOption('site')
    await editor.page.getByLabel('Accent').fill('#ee0000')
    await editor.button('Export').click()
    const pdf = await editor.download('PDF')
    expect(textIn(pdf)).toContain('Publish')
    const { colors } = await inkOf(editor.page, 'image/png', printOf(pdf))
    expect(colors).toContainEqual(expect.stringMatching(/^#[ef].[0-7].[0-7].$/))
    expect(await editor.page.getByRole('dialog').textContent()).toContain('The image "data:image/png')
  })

  test('keeps the math of Mermaid 12, as a picture', async () => {
    const editor = await opened('flowchart LR\n  A["$$x^2$$"]', ' version=12')
    await editor.button('Export').click()
    expect((await editor.download('PDF')).includes('/Subtype/Image')).toBe(true)
    expect(await editor.page.getByRole('dialog').textContent()).toContain('Only a browser can draw this math.')
  })

  test('holds a picture once the command has ended, and says so', async () => {
    const editor = await opened(FLOW)
    await editor.stop()
    await editor.button('Export').click()
    const pdf = await editor.download('PDF')
    expect(textIn(pdf).trim()).toBe('')
    expect((await inkOf(editor.page, 'image/png', printOf(pdf))).ink).toBeGreaterThan(0.02)
    expect(await editor.page.getByRole('dialog').textContent()).toContain('The command has ended')
  })
})

describe('on the canvas', { timeout: 240_000 }, () => {
  const CHART = `flowchart LR
  %% The way of a request
  web[Web] --> api[API]
  subgraph back [Back end]
    api --> db[(Orders)]
  end
  style db fill:#fde68a`
  let site: Awaited<ReturnType<typeof runEditor>>
  let editor: Awaited<ReturnType<typeof openEditor>>
  const node = (id: string) => editor.page.locator(`.react-flow__node[data-id="${id}"]`)
  const placeOf = (id: string) => node(id).evaluate(({ style }) => style.transform)
  const label = () => editor.page.getByLabel('Label', { exact: true })

  beforeAll(async () => {
    site = await runEditor({ 'post.md': post(CHART) })
    editor = await openEditor(browser, site.url)
    await editor.button('Canvas').click()
  })
  afterAll(() => editor?.page.close())

  test('follows the text and changes it, with one history for both', async () => {
    const { page } = editor
    const typed = `${CHART}\n  api --> mail[Mail]`
    await editor.write(typed)
    await expect.poll(() => node('mail').textContent()).toBe('Mail')
    await node('db').dblclick()
    await label().fill('Sales')
    await page.keyboard.press('Enter')
    await expect.poll(editor.text).toBe(typed.replace('Orders', 'Sales'))
    await expect.poll(editor.drawn).toContain('Sales')
    expect(await violationsOf(page)).toEqual([])

    expect(await page.locator('.canvas :focus').count()).toBe(1)
    await page.keyboard.press('ControlOrMeta+z')
    expect(await editor.text()).toBe(typed)
    await page.keyboard.press('ControlOrMeta+z')
    expect(await editor.text()).toBe(CHART)
    await expect.poll(() => node('mail').count()).toBe(0)
  })

  test('saves a label that is still being typed', async () => {
    await node('web').dblclick()
    await label().fill('Shop')
    await editor.page.keyboard.press('ControlOrMeta+s')
    await expect.poll(() => site.text('post.md')).toBe(post(CHART.replace('[Web]', '[Shop]')))
  })

  test('keeps a dragged position through undo and redo, a text edit and a reload', async () => {
    const { page } = editor
    const before = await placeOf('web')
    const { x, y, width, height } = await node('web').boundingBox()
    await page.mouse.move(x + width / 2, y + height / 2)
    await page.mouse.down()
    await page.mouse.move(x + width / 2, y + 150, { steps: 4 })
    await page.mouse.up()
    await expect.poll(() => placeOf('web')).not.toBe(before)
    const dragged = await placeOf('web')
    await editor.button('Undo').click()
    await expect.poll(() => placeOf('web')).toBe(before)
    await editor.button('Redo').click()
    await editor.write(`${CHART}\n  user --> web`)
    await node('user').waitFor()
    expect(await placeOf('web')).toBe(dragged)
    await page.reload()
    expect(await placeOf('web')).toBe(dragged)
    expect(editor.errors).toEqual([])
  })
})

describe('as one file', { timeout: 240_000 }, () => {
  let editor: Awaited<ReturnType<typeof openEditor>>

  beforeAll(async () => {
    const { run, folder } = project({
      'site.yml': `iconPacks: [{ prefix: own, icons: { dot: { body: '<circle r="7.25"/>' } } }]
mermaid: { fontFamily: "^['Courier', 'monospace'].join()", deterministicIDSeed: "</script><!--" }`,
    })
    expect(run('edit --html editor.html --config site.yml').status).toBe(0)
    editor = await openEditor(browser, pathToFileURL(path.join(folder, 'editor.html')).href, { offline: true })
  })

  test('draws the template of every type with no network', async () => {
    const { page } = editor
    // In the column, a large template gets a note on the size of its text.
    await editor.button('Full size').click()
    for (const { name, source } of TEMPLATES.toReversed()) {
      const before = await page.locator('.frame svg').first().getAttribute('id')
      await editor.write(source)
      await page.locator(`.frame > div > svg:not(#${before}), .verdict.wrong`).waitFor()
      expect(await page.getByRole('status').textContent(), name).toBe('No mistakes')
    }
    expect(editor.requests.filter((url) => !/^(file|blob|data):/.test(url))).toEqual([])
    expect(editor.errors).toEqual([])
  })

  const familyOf = (label: string) =>
    editor.page
      .locator('.frame text', { hasText: label })
      .first()
      .evaluate((element) => getComputedStyle(element).fontFamily)

  test('draws math, and with the site’s icons and carets', async () => {
    await editor.write('flowchart LR\n  a@{ icon: "own:dot", label: "Dot" } --> b["$$x^2$$"]')
    await editor.page.locator('.frame circle[r="7.25"]').waitFor({ state: 'attached' })
    expect(await editor.findings()).toEqual(['No mistakes'])
    // The formula is paths.
    expect(await editor.page.locator('.frame text').allTextContents()).toEqual(['Dot'])
    expect(await familyOf('Dot')).toMatch(/^"Courier New"/)
  })

  test('loads Mermaid 12 for the first diagram that needs it, and finishes its drawing', async () => {
    const { page } = editor
    const { imports } = JSON.parse(await page.locator('script[type=importmap]').textContent())
    const parsed = new Set()
    const debug = await page.context().newCDPSession(page)
    onTestFinished(() => debug.detach())
    await debug.on('Debugger.scriptParsed', ({ url }) => parsed.add(url)).send('Debugger.enable')
    const loaded = () => ['mermaid', 'mermaid12'].filter((name) => parsed.has(imports[name]))
    expect(loaded()).toEqual(['mermaid'])
    await editor.write('---\nconfig:\n  layout: elk\n---\nflowchart LR\n  a@{ icon: "own:dot" } --> b[Elk]')
    const svg = await editor.exported('Elk')
    expect(loaded()).toEqual(['mermaid', 'mermaid12'])
    expect(await editor.findings()).toEqual([expect.stringMatching(/^Line 3 Mermaid 12 draws this diagram/)])
    expect(svg).toMatch(/light-dark\(.*r="7.25"/)
    expect(svg).not.toContain('foreignObject')
    expect(await familyOf('Elk')).toMatch(/^"Courier New"/)
    expect(editor.errors).toEqual([])
  })

  test('shows every mistake, and fixes them', async () => {
    await editor.write('flowchart LR\n  A[One (1)] --> B\n  B --> D[Two (2)]')
    await expect.poll(editor.findings).toEqual([expect.stringMatching(/^Line 2/), expect.stringMatching(/^Line 3/)])
    await editor.button('Fix').click()
    await expect.poll(editor.drawn).toContain('Two (2)')
  })

  test('keeps the gallery through a reload, with search and earlier versions', async () => {
    const { page } = editor
    await editor.button('New').click()
    expect(await violationsOf(page)).toEqual([])
    await editor.button(/^Pie Chart/).click()
    await page.getByLabel('Name of the diagram').fill('Lunch')
    await editor.write('pie\n  "Soup": 1')
    await editor.box.press('ControlOrMeta+s')
    await page.getByText('Kept as a version').waitFor()
    await editor.write('pie\n  "Salad": 1')
    await page.getByText('Saved in this browser').waitFor()
    await page.reload()
    await expect.poll(editor.drawn).toContain('Salad')

    const listed = () => page.locator('.gallery li .name').allTextContents()
    expect(await listed()).toEqual(['Lunch', 'First diagram'])
    await page.getByRole('searchbox').fill('salad')
    expect(await listed()).toEqual(['Lunch'])
    await page.getByRole('searchbox').fill('')
    await editor.button('Earlier versions').click()
    await editor.button('Restore').first().click()
    await expect.poll(editor.text).toBe('pie\n  "Soup": 1')
  })

  test('exports the gallery, and imports it and a saved sample without doubles', async () => {
    const { page } = editor
    const picker = page.locator('input[type=file]')
    const buffer = await editor.download('Export the gallery')
    await editor.button('Delete from the gallery').click()
    await page.getByText('Deleted').waitFor()
    await picker.setInputFiles({ name: 'gallery.json', mimeType: 'application/json', buffer })
    await page.getByText('Imported 1 of 2').waitFor()
    expect(JSON.parse(await editor.download('Export the gallery'))).toEqual(JSON.parse(buffer))
    await picker.setInputFiles('packages/editor/test/fixtures/gallery-v1.json')
    await editor.button(/^Release train/).click()
    await expect.poll(editor.drawn).toContain('Ship 出荷')
  })

  test('asks a model itself, and stores the key only when told to', async () => {
    const { page } = editor
    const model = await mockModel(['flowchart LR\n  ]] ((', 'flowchart LR\n  Order --> Pay'].map(answer))
    const storage = () => page.evaluate(() => JSON.stringify(localStorage))
    await page.context().setOffline(false)
    await editor.button('Assistant').click()
    await page.getByLabel('Provider').selectOption('openai-compatible')
    await page.getByLabel('Model id').fill('mock')
    await page.getByLabel('Base URL').fill(model.url)
    await page.getByLabel('API key').fill(KEY)
    await page.getByLabel('What to draw').fill('a shop')
    await editor.button('Draw anew').click()
    await expect.poll(editor.drawn).toContain('Order')
    // The first answer was wrong, and was sent back.
    expect(model.asked.map(({ key }) => key)).toEqual(Array(2).fill(`Bearer ${KEY}`))
    expect(await violationsOf(page)).toEqual([])
    expect(await storage()).not.toContain(KEY)
    await page.getByLabel('Keep the key').check()
    expect(await storage()).toContain(KEY)
    await page.getByLabel('Keep the key').uncheck()
    expect(await storage()).not.toContain(KEY)
  })
})
