import { describe, expect, test } from 'vitest'
import { fence } from '../../packages/markdown/test/pipeline.ts'
import { violationsOf } from '../support/audit.ts'
import { FLOW, mark, picture, show } from './site.ts'

const WIDE = `flowchart LR\n  ${Array.from({ length: 9 }, (_, index) => `S${index}[Step number ${index}]`).join(' --> ')}`
const STRICT = { 'content-security-policy': "default-src 'self'" }

describe.each([
  ['inline', undefined],
  ['file', STRICT],
])('output: %s', (output, headers) => {
  test('follows the site’s switch, then its color-scheme, and never the system alone', async () => {
    const { page, errors, outside } = await show(fence(FLOW), { output }, { headers, colorScheme: 'light' })
    const light = await picture(page)
    await page.emulateMedia({ colorScheme: 'dark' })
    expect(await picture(page)).toBe(light)
    await mark(page, 'class', 'auto')
    const dark = await picture(page)
    expect(dark).not.toBe(light)
    await mark(page, 'data-theme', 'light')
    expect(await picture(page)).toBe(light)
    await page.emulateMedia({ colorScheme: 'light' })
    await mark(page, 'data-theme', 'dark')
    expect(await picture(page)).toBe(dark)
    expect([errors, outside]).toEqual([[], []])
  })

  test('on a phone, a wide diagram stays legible and scrolls by keyboard in its own box', async () => {
    const viewport = { width: 360, height: 700 }
    const { page } = await show(fence(WIDE) + fence(FLOW), { output }, { headers, viewport })
    const measure = () =>
      page.$eval('.mermaid-press-view', (view) => {
        const shown = view.querySelector('img,svg')
        const { width, height } = shown.getBoundingClientRect()
        const scales = [width / shown.getAttribute('width'), height / shown.getAttribute('height')]
        return { scales, scrolled: view.scrollLeft, fits: view.scrollWidth <= view.clientWidth }
      })
    expect((await measure()).scales).toEqual([expect.closeTo(0.6, 1), expect.closeTo(0.6, 1)])
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
    await page.keyboard.press('Tab')
    await page.keyboard.press('ArrowRight')
    await expect.poll(async () => (await measure()).scrolled).toBeGreaterThan(0)
    expect(await violationsOf(page)).toEqual([])
    await page.emulateMedia({ media: 'print' })
    expect((await measure()).fits).toBe(true)
  })
})

test('a feed reader, which drops the style sheet, shows one picture of a linked diagram', async () => {
  const edit = (html) => html.replace(/<link[^>]*>/, '')
  const { page } = await show(fence(FLOW), { output: 'file' }, { edit })
  const shown = await page.$$eval('figure :is(img,svg)', (all) =>
    all.filter((each) => each.getBoundingClientRect().height > 0).map((each) => each.naturalWidth > 0),
  )
  expect(shown).toEqual([true])
})
