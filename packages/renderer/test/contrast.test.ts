import { contrastRatio, luminance } from '@mermaid-press/figure'
import { afterAll, describe, expect, test } from 'vitest'
import { launchBrowser } from '../../../test/support/browser.ts'
import { toOklch } from '../../graphics/src/index.ts'
import { createRenderer } from '../src/index.ts'

const browser = await launchBrowser()
const page = await browser.newPage()
afterAll(() => browser.close())

const PAGES = { light: '#fff', dark: '#1b1b1d' }
const FLOW = 'flowchart LR\n  a[Order] --> b[Ship]'

async function show(source, mode, options) {
  const { svg } = await createRenderer({ cache: false, ...options }).render(source)
  await page.setContent(`<!doctype html><html data-theme="${mode}"><body style="background:${PAGES[mode]}">${svg}`)
}

/** The pixels of an element's box, with the labels hidden. */
async function pixelsBehind(locator) {
  const clip = await locator.boundingBox()
  const shot = await page.screenshot({ clip, style: 'text{opacity:0}' })
  return page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]))
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d')
      context.drawImage(image, 0, 0)
      const { data } = context.getImageData(0, 0, image.width, image.height)
      const all = Array.from({ length: data.length / 4 }, (_, at) => [...data.subarray(at * 4, at * 4 + 3), 1])
      return all.filter((_, at) => at % Math.ceil(all.length / 4999) === 0)
    },
    [...shot],
  )
}
const middleOf = (pixels) => pixels.toSorted((a, b) => luminance(a) - luminance(b))[pixels.length >> 1]
const label = (text) => page.locator('text', { hasText: text }).first()
const groundOf = async (text) => middleOf(await pixelsBehind(label(text)))
const rgbOf = (color) => [
  ...color
    .match(/[\d.]+/g)
    .slice(0, 3)
    .map(Number),
  1,
]
const inkOf = async (text) => rgbOf(await label(text).evaluate((each) => getComputedStyle(each).fill))
const brightShare = async () => {
  const pixels = await pixelsBehind(page.locator('svg'))
  return pixels.filter((pixel) => luminance(pixel) > 0.4).length / pixels.length
}

describe.each([13, 12])('under Mermaid %i', (mermaidVersion) => {
  const options = { mermaidVersion }

  test("an author's bright fills become dark ones of the same hue, in the dark only", async () => {
    const source = `${FLOW}\n  style a fill:#ffcccc\n  style b fill:#ccffcc,color:#333`
    await show(source, 'light', options)
    const light = [await groundOf('Order'), await groundOf('Ship')]
    expect(light[0]).toEqual([255, 204, 204, 1])
    await show(source, 'dark', options)
    for (const [index, text] of ['Order', 'Ship'].entries()) {
      const ground = await groundOf(text)
      expect(luminance(ground)).toBeLessThan(0.12)
      expect(Math.abs(toOklch(ground).hue - toOklch(light[index]).hue)).toBeLessThan(0.1)
      expect(contrastRatio(await inkOf(text), ground)).toBeGreaterThanOrEqual(4.5)
    }
    await show(source, 'dark', { ...options, contrast: false })
    expect(await groundOf('Order')).toEqual(light[0])
  })

  test('arrows stand out in a pale `rect` of a sequence diagram', async () => {
    await show('sequenceDiagram\n  rect rgb(240,248,255)\n  Shop->>Bank: Pay the bill\n  end', 'dark', options)
    const ground = await groundOf('Pay the bill')
    const box = await label('Pay the bill').boundingBox()
    const below = await pixelsBehind({ boundingBox: () => ({ ...box, y: box.y + box.height, height: 16 }) })
    expect(Math.max(...below.map((pixel) => contrastRatio(pixel, ground)))).toBeGreaterThanOrEqual(3)
    expect(contrastRatio(await inkOf('Pay the bill'), ground)).toBeGreaterThanOrEqual(4.5)
  })

  test.each(['light', 'dark'])('no lifeline runs through a message in %s mode', async (mode) => {
    const source = 'sequenceDiagram\n  participant A\n  participant B\n  participant C\n  A->>C: Across the middle'
    const colorsBehind = async () => {
      const { x, y, width, height } = await label('Across').boundingBox()
      const letters = { x, y: y + height / 4, width, height: height / 2 }
      return new Set((await pixelsBehind({ boundingBox: () => letters })).map(String)).size
    }
    await show(source, mode, options)
    expect(await colorsBehind()).toBe(1)
    await show(source, mode, { ...options, contrast: false })
    expect(await colorsBehind()).toBeGreaterThan(1)
  })

  test("a diagram's own light theme gets a dark version, but a site's one theme is kept", async () => {
    await show(`%%{init: {"theme": "forest"}}%%\n${FLOW}`, 'dark', options)
    expect(await brightShare()).toBeLessThan(0.05)
    expect(contrastRatio(await inkOf('Order'), await groundOf('Order'))).toBeGreaterThanOrEqual(4.5)
    await show(FLOW, 'light', { ...options, theme: 'forest' })
    const own = await groundOf('Order')
    await show(FLOW, 'dark', { ...options, theme: 'forest' })
    expect(await groundOf('Order')).toEqual(own)
  })
})

test.each([
  ['hand-drawn shapes', `---\nconfig:\n  theme: neutral\n  look: handDrawn\n---\n${FLOW}`, 'Order'],
  ['stacked rings', 'radar-beta\n  axis Speed, Price, Range\n  curve one{1,2,3}\n  ticks 9', 'Speed'],
  ['blended flows', 'sankey-beta\nSun,Roof,9\nSun,Field,4\nRoof,Heat,9', 'Heat'],
])('%s are calm in the dark, and their labels can be read', async (_name, source, text) => {
  await show(source, 'dark')
  expect(await brightShare()).toBeLessThan(0.05)
  expect(contrastRatio(await inkOf(text), await groundOf(text))).toBeGreaterThanOrEqual(4.5)
})
