import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { PNG } from 'pngjs'
import { describe, expect, test } from 'vitest'
import { convert } from '../src/index.ts'

const fixture = (name: string) => readFileSync(path.join(import.meta.dirname, 'fixtures', name))
const dataUrl = (type: string, content: string | Buffer) =>
  `data:image/${type};base64,${Buffer.from(content).toString('base64')}`
const svgOf = (content: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="80" height="80" viewBox="0 0 80 80">${content}</svg>`
const imageOf = (url: string) =>
  `<image width="80" height="80" href="${url.replace(/[<"&]/g, (sign) => `&#${sign.charCodeAt(0)};`)}"/>`
const embedded = (content: string) => dataUrl('svg+xml', svgOf(content))

const SQUARE = '<rect width="80" height="40" fill="#c81e1e"/>'
const WEBP = dataUrl('webp', fixture('lossless.webp'))
const RED_PNG = PNG.sync.write({ width: 1, height: 1, data: Buffer.from([200, 30, 30, 255]) })

describe.each(['png', 'pdf'] as const)('in a %s', (format) => {
  /** The warnings, and the share of the picture that is red. */
  async function drawn(url: string, options = {}) {
    const { bytes, warnings } = await convert(svgOf(imageOf(url)), format, options)
    const png = format === 'png' ? bytes : execFileSync('pdftoppm', ['-png', '-r', '96'], { input: bytes })
    const { data } = PNG.sync.read(Buffer.from(png))
    const red = data.filter((value, at) => at % 4 === 0 && value > 150 && data[at + 1] < 100 && data[at + 3] > 127)
    return { warnings, red: (4 * red.length) / data.length }
  }

  test.each([
    ['a lossless WebP', WEBP, 0.25],
    ['a lossy WebP', dataUrl('webp', fixture('lossy.webp')), 0.25],
    ['a WebP that is called a PNG', dataUrl('png', fixture('lossless.webp')), 0.25],
    ['a PNG that is called a JPEG', dataUrl('jpeg', RED_PNG), 1],
    ['an SVG that is percent-encoded', `data:image/svg+xml;utf8,${encodeURIComponent(svgOf(SQUARE))}`, 0.5],
    [
      'an SVG with a bare percent sign',
      `data:image/svg+xml,${svgOf('<rect width="100%" height="40" fill="red"/>')}`,
      0.5,
    ],
    ['a PNG within an SVG', embedded(imageOf(dataUrl('png', RED_PNG))), 1],
    ['a WebP within an SVG', embedded(imageOf(WEBP)), 0.25],
  ])('%s is drawn', async (_, url, red) => {
    expect(await drawn(url)).toEqual({ warnings: [], red: expect.closeTo(red, 1) })
  })

  test.each([
    ['Latin', 'Hi'],
    ['Japanese', '日本'],
  ])('the %s text of an SVG is drawn', async (_, text) => {
    const { warnings, red } = await drawn(
      embedded(`<text y="50" font-size="40" font-family="Verdana" fill="red">${text}</text>`),
    )
    expect(warnings).toEqual([])
    expect(red).toBeGreaterThan(0.02)
  })

  test.each([
    '<text y="50" fill="red" style="font: italic 700 40px/1.2 \'DejaVu Sans\'">Hi</text>',
    '<style><![CDATA[text{font:italic bold 40px serif;fill:red}]]></style><text y="50">Hi</text>',
  ])('the font shorthand sizes the text of %s', async (content) => {
    const plain = '<text y="50" fill="red" font-size="40" font-weight="bold" font-style="italic">Hi</text>'
    expect(await drawn(embedded(content))).toEqual(await drawn(embedded(plain)))
  })

  test.each([
    ['an AVIF', dataUrl('avif', '\0\0\0\x1cftypavif'), 'is not PNG, JPEG, GIF, WebP or SVG'],
    ['a BMP', dataUrl('bmp', 'BM'), 'is not PNG, JPEG, GIF, WebP or SVG'],
    ['an animated WebP', dataUrl('webp', fixture('animated.webp')), 'is animated or damaged'],
    ['half a PNG', dataUrl('png', RED_PNG.subarray(0, 40)), 'is damaged or empty'],
    ['an SVG that is not XML', embedded('<g>'), 'is damaged or empty'],
    ['HTML in an SVG', embedded(`${SQUARE}<foreignObject><p>Hi</p></foreignObject>`), 'HTML in the image'],
    ['a linked image in an SVG', embedded(SQUARE + imageOf('logo.png')), '"logo.png" was left out'],
    ['text in an SVG that no font has', embedded(`${SQUARE}<text y="70">日</text>`), 'lacks "日"'],
  ])('%s gets a warning', async (_, url, said) => {
    expect((await drawn(url, { fontFolders: [] })).warnings).toEqual([expect.stringContaining(said)])
  })
})
