import { readFileSync } from 'node:fs'
import { Resvg } from '@resvg/resvg-js'
import { expect } from 'vitest'
import { fence } from '../../packages/markdown/test/pipeline.ts'
import { show } from '../build/site.ts'

export const SETUPS = [
  ['built', {}],
  ['in files', { output: 'file' }],
  ['on the client route', { render: 'client' }],
]

/** Wider than the page, with room to scroll the page past it. */
export const WIDE = `flowchart LR\n  ${Array.from({ length: 9 }, (_, at) => `S${at}[Step number ${at}]`).join(' --> ')}\n  S0 --> T & U & V`
const FILLER = 'Text.\n\n'.repeat(60)

export const button = (page, name) => page.getByRole('button', { name, exact: true }).first()
export const boxOf = (page) =>
  page.$eval('figure', (figure) => figure.querySelector('img,svg').getBoundingClientRect().toJSON())

export async function showViewer(source, options = {}, context = {}, meta = '') {
  const settings = { viewport: { width: 800, height: 600 }, ...context }
  const tab = await show(fence(source, meta) + FILLER, { viewer: true, ...options }, settings)
  await viewerReady(tab.page)
  return tab
}

export const viewerReady = (page) => page.getByRole('toolbar').first().waitFor()

export async function press(page, name) {
  await page.locator('.mermaid-press-view').first().hover()
  await button(page, name).click()
}

export async function choose(page, name) {
  await press(page, 'Copy or download')
  await button(page, name).click()
}

export async function downloaded(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), choose(page, name)])
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) }
}

export const expectToolbar = (page, isShown) =>
  expect
    .poll(() =>
      page
        .getByRole('toolbar')
        .first()
        .evaluate((bar) => getComputedStyle(bar.parentElement).opacity),
    )
    .toBe(isShown ? '1' : '0')

/** Opens an SVG in a tool that is no browser, and knows nothing of colour schemes. */
export const inResvg = (svg): Buffer => new Resvg(String(svg)).render().asPng()

/** A PNG's size, its corner, and the shares of its pixels that are near black, near white, and vivid yellow. */
export const measure = (page, png: Buffer) =>
  page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.fromBase64(base64)]))
    const { width, height } = image
    const context = new OffscreenCanvas(width, height).getContext('2d')
    context.drawImage(image, 0, 0)
    const { data } = context.getImageData(0, 0, width, height)
    const share = (test) => {
      let count = 0
      for (let at = 0; at < data.length; at += 4) count += test(data[at], data[at + 1], data[at + 2])
      return count / (width * height)
    }
    return {
      width,
      height,
      corner: [...context.getImageData(1, 1, 1, 1).data],
      dark: share((...channels) => Math.max(...channels) < 100),
      light: share((...channels) => Math.min(...channels) > 160),
      yellow: share((red, green, blue) => red > 230 && green > 170 && blue < 90),
    }
  }, png.toString('base64'))
