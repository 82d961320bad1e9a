import { describe, expect, test } from 'vitest'
import { fence } from '../../packages/markdown/test/pipeline.ts'
import { FLOW, mark, picture, STRICT, show } from './site.ts'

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
})

test('a feed reader, which drops the style sheet, shows one picture of a linked diagram', async () => {
  const edit = (html) => html.replace(/<link[^>]*>/, '')
  const { page } = await show(fence(FLOW), { output: 'file' }, { edit })
  const shown = await page.$$eval('figure :is(img,svg)', (all) =>
    all.filter((each) => each.getBoundingClientRect().height > 0).map((each) => each.naturalWidth > 0),
  )
  expect(shown).toEqual([true])
})
