import { describe, expect, test } from 'vitest'
import { FLOW, mark, ROUTES_AND_VERSIONS } from '../build/site.ts'
import { worstSquare } from '../parity/likeness.ts'
import { boxOf, choose, downloaded, inResvg, measure, SETUPS, showViewer } from './support.ts'

const SOURCE = 'flowchart LR\n  A["図書館 😀 R&D"] -->|"a < b"| B[Publish the whole]'
const GROUNDS = { light: [255, 255, 255, 255], dark: [27, 27, 29, 255] }
const CLIPBOARD = { permissions: ['clipboard-read', 'clipboard-write'] }

async function setMode(page, mode) {
  await mark(page, 'data-theme', mode)
  await page.locator(`figure:is(:not([data-mermaid-state]), [data-mermaid-mode=${mode}])`).waitFor()
}

/** Mostly the mode's ground, with ink of the other kind on it. */
function expectPicture(measured, mode) {
  expect(measured.corner).toEqual(GROUNDS[mode])
  expect(measured[mode]).toBeGreaterThan(0.7)
  expect(measured[mode === 'dark' ? 'light' : 'dark']).toBeGreaterThan(0.01)
}

describe.each(SETUPS)('%s', (_name, options) => {
  test('downloads show the mode on show, whatever opens them, with emoji and CJK', async () => {
    const { page, errors } = await showViewer(SOURCE, options, {}, 'title="図 1: A/B"')
    const { width } = await boxOf(page)
    for (const mode of ['dark', 'light']) {
      await page.emulateMedia({ colorScheme: mode === 'dark' ? 'light' : 'dark' })
      await setMode(page, mode)
      const [png, svg] = [await downloaded(page, 'Download PNG'), await downloaded(page, 'Download SVG')]
      expect([png.name, svg.name]).toEqual(['図-1-a-b.png', '図-1-a-b.svg'])
      const measured = await measure(page, png.bytes)
      expectPicture(measured, mode)
      expect(measured.width).toBeCloseTo(width * 2, -1)
      expect(measured.yellow).toBeGreaterThan(0.001)

      expect(String(svg.bytes)).toContain('図書館 😀 R&amp;D')
      expect(String(svg.bytes)).not.toMatch(/light-dark|color-scheme/)
      expectPicture(await measure(page, inResvg(svg.bytes)), mode)
    }
    expect(errors).toEqual([])
  })

  test('copies the source, the SVG and a PNG, and says so', async () => {
    const { page } = await showViewer(SOURCE, options, CLIPBOARD)
    const text = () => page.evaluate(() => navigator.clipboard.readText())
    await choose(page, 'Copy source')
    await expect.poll(() => page.getByRole('status').textContent()).toBe('Copied')
    expect(await text()).toBe(SOURCE)
    await choose(page, 'Copy SVG')
    await expect.poll(text).toMatch(/^<svg.*図書館 😀.*<\/svg>$/s)
    await choose(page, 'Copy PNG')
    await expect.poll(text).toBe('')
    const png = await page.evaluate(async () => {
      const [item] = await navigator.clipboard.read()
      return (await (await item.getType('image/png')).bytes()).toBase64()
    })
    expectPicture(await measure(page, Buffer.from(png, 'base64')), 'light')
  })

  test('a diagram with a dark theme of its own keeps its backdrop on a light page', async () => {
    const { page } = await showViewer(`---\nconfig:\n  theme: dark\n---\n${FLOW}`, options)
    expect((await measure(page, (await downloaded(page, 'Download PNG')).bytes)).dark).toBeGreaterThan(0.7)
  })
})

test('the page’s color-scheme alone sets the mode, and the other mode’s parts are left out', async () => {
  const theme = { light: { themeCSS: 'text,span{font-style:italic}' }, dark: 'dark' }
  const { page } = await showViewer(FLOW, { theme }, { colorScheme: 'dark' })
  expect(await page.locator('figure text', { hasText: 'Publish' }).count()).toBe(2)
  await mark(page, 'class', 'auto')
  const { bytes } = await downloaded(page, 'Download SVG')
  expect(String(bytes).match(/>Publish</g)).toHaveLength(1)
  expectPicture(await measure(page, inResvg(bytes)), 'dark')
})

test.each([
  ['a sequence diagram', 'sequenceDiagram\n  autonumber\n  A->>+B: Ask\n  Note over A,B: Wait\n  B-->>-A: Answer'],
  ['a class diagram', 'classDiagram\n  Animal <|-- Duck\n  Animal : +int age$\n  Duck : +swim()*'],
  ['a pie', 'pie title Pets\n  "Dogs": 3\n  "Cats": 2'],
])('the SVG of %s has the pixels of the one in the page', async (_name, source) => {
  const { page } = await showViewer(source)
  await setMode(page, 'dark')
  const original = await page.$eval('figure svg', (svg) => svg.outerHTML)
  const { bytes } = await downloaded(page, 'Download SVG')
  expect((await page.evaluate(worstSquare, [original, String(bytes), 'dark', '#1b1b1d'])).pixels).toBe(0)
})

test.each(ROUTES_AND_VERSIONS)('on %s, the site’s rules reach a download, in plain colours', async (_name, options) => {
  const css = `:root{--brand:#fc0}
    .urgent rect{fill:oklch(from var(--brand) l c h);stroke:color-mix(in srgb,#00f 25%,transparent);stroke-width:4px}`
  const edit = (html) => `<style>${css}</style>${html}`
  const { page } = await showViewer(`${FLOW}\n  class A urgent`, options, { edit })
  const { bytes } = await downloaded(page, 'Download SVG')
  const [shape] = /<rect[^>]* fill="rgb\(255, 204, 0\)"[^>]*>/.exec(String(bytes)) ?? []
  for (const paint of ['stroke="rgb(0, 0, 255)"', 'stroke-opacity="0.25"', 'stroke-width="4px"']) {
    expect(shape).toContain(paint)
  }
  expect((await measure(page, inResvg(bytes))).yellow).toBeGreaterThan(0.05)
  expect((await measure(page, (await downloaded(page, 'Download PNG')).bytes)).yellow).toBeGreaterThan(0.05)
})

test.each(ROUTES_AND_VERSIONS)('on %s, theme: site is downloaded in the accent on screen', async (_name, options) => {
  const { page } = await showViewer(FLOW, { ...options, theme: 'site' })
  const paints = []
  for (const accent of ['#c00', '#080']) {
    await mark(page, 'style', `--mermaid-press-accent:${accent};--mermaid-press-background:#fffff0`)
    const svg = String((await downloaded(page, 'Download SVG')).bytes)
    expect(svg).toContain('height="100%" fill="rgb(255, 255, 240)"')
    expect(svg).not.toMatch(/var\(|color(-mix)?\(|l(ab|ch)\(|light-dark/)
    const [, ...channels] = /data-id="A".*?<rect[^>]* stroke="rgb\((\d+), (\d+), (\d+)\)"/s.exec(svg)
    paints.push(channels.map(Number).indexOf(Math.max(...channels)))
  }
  expect(paints).toEqual([0, 1])
})

test('colours that a drawing derives from the page’s variables are downloaded as they are on screen', async () => {
  const derived = `svg[role]{--_a:var(--accent,#567)}
    [data-id=A] rect{fill:color-mix(in srgb,var(--_a) 50%,#fff);stroke:lab(from var(--_a) l a b);filter:drop-shadow(0 0 2px oklch(0 0 0/.5))}`
  const edit = (html) => html.replace(/<svg.*?(?=<\/style>)/s, `$&${derived}`)
  const { page } = await showViewer(FLOW, {}, { edit })
  await mark(page, 'style', '--accent:rgb(1 101 201)')
  const svg = String((await downloaded(page, 'Download SVG')).bytes)
  expect(svg).toMatch(/<rect(?=[^>]* fill="rgb\(128, 178, 228\)")(?=[^>]* stroke="rgb\(1, 101, 201\)")/)
  expect(svg).toContain('drop-shadow(rgba(0, 0, 0, 0.5)')
  expect(svg).not.toMatch(/var\(|color(-mix)?\(|l(ab|ch)\(/)
})

test('files export under the strictest content security policy', async () => {
  const headers = { 'content-security-policy': "default-src 'self'" }
  const { page, errors } = await showViewer(FLOW, { output: 'file' }, { headers })
  await setMode(page, 'dark')
  expectPicture(await measure(page, inResvg((await downloaded(page, 'Download SVG')).bytes)), 'dark')
  expect((await measure(page, (await downloaded(page, 'Download PNG')).bytes)).corner).toEqual(GROUNDS.dark)
  expect(errors).toEqual([])
})

test('runs inline by its nonce, and says so when the policy forbids making a PNG', async () => {
  const headers = {
    'content-security-policy': "default-src 'self'; script-src 'nonce-abc'; style-src 'self' 'unsafe-inline'",
  }
  const { page } = await showViewer(FLOW, { assets: undefined, client: { nonce: 'abc' } }, { headers })
  await choose(page, 'Download PNG')
  await expect.poll(() => page.getByRole('status').textContent()).toBe('That did not work')
})
