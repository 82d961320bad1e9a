import { describe, expect, test } from 'vitest'
import { fence } from '../../packages/markdown/test/pipeline.ts'
import { layoutShiftOf, violationsOf } from '../support/audit.ts'
import { chain, FLOW, mark, picture, STRICT, show, shownIn } from './site.ts'

const WIDE = chain('LR', 12)
const PHONE = { width: 374, height: 700 }
const DESKTOP = { width: 736, height: 700 }

const scrollOf = (page) =>
  page.$eval('.mermaid-press-view', (view) => ({ more: view.scrollWidth - view.clientWidth, left: view.scrollLeft }))

async function picturesSpoken(page) {
  const { nodes } = await (await page.context().newCDPSession(page)).send('Accessibility.getFullAXTree')
  return nodes.filter(({ ignored, role }) => !ignored && /^(image|img)$/.test(role?.value))
}

describe.each([
  ['inline', undefined],
  ['file', STRICT],
])('output: %s', (output, headers) => {
  test('a responsive figure shows the one drawing that suits its width, with no script and no shift', async () => {
    const options = { output, fit: 'responsive' }
    const { page, errors } = await show(fence(WIDE) + fence(WIDE), options, { headers, viewport: PHONE })
    const [narrow, ...others] = await shownIn(page)
    expect([narrow.scale, narrow.height > narrow.width, others]).toEqual([expect.closeTo(1, 1), true, []])
    expect(await picturesSpoken(page)).toHaveLength(2)
    expect(await page.getByRole('checkbox').count()).toBe(0)
    expect(await layoutShiftOf(page)).toBe(0)
    expect(await violationsOf(page)).toEqual([])
    const light = await picture(page)
    await mark(page, 'data-theme', 'dark')
    expect(await picture(page)).not.toBe(light)

    await page.setViewportSize(DESKTOP)
    expect(await shownIn(page)).toMatchObject([{ width: 720 }])
    expect(await picturesSpoken(page)).toHaveLength(2)
    const ids = await page.$$eval('[id]', (all) => all.map(({ id }) => id))
    expect(new Set(ids).size).toBe(ids.length)
    expect(await page.locator('.mermaid-press-narrow[data-pagefind-ignore]').count()).toBe(2)
    expect([await page.locator('script').count(), errors]).toEqual([0, []])
  })

  test('a fence’s `fit` takes the place of the site’s', async () => {
    const { page } = await show(fence(WIDE, 'fit=responsive') + fence(WIDE) + fence(WIDE, 'fit=false'), { output })
    const widths = []
    for (const index of [0, 1, 2]) widths.push((await shownIn(page, index))[0].natural)
    expect(widths[1]).toBe(widths[0])
    expect(widths[2]).toBeGreaterThan(widths[1])
    expect(await page.locator('.mermaid-press-narrow').count()).toBe(1)
  })

  test('a feed reader, which drops the style sheet, shows one picture and no control', async () => {
    const edit = (html) => html.replace(/<link[^>]*>|<style data-mermaid-press.*?<\/style>/, '')
    const { page } = await show(fence(WIDE), { output, fit: 'responsive' }, { edit, viewport: PHONE })
    expect(await page.locator('figure :is(img,svg,input):visible').count()).toBe(1)
    expect(await page.locator('input').count()).toBe(1)
  })

  test('a wide diagram is shown whole, and a control enlarges it by touch and by keyboard', async () => {
    const context = { headers, viewport: PHONE, hasTouch: true }
    const { page, errors } = await show(fence(WIDE, 'title=Steps') + fence(FLOW), { output, fit: false }, context)
    expect(await shownIn(page)).toMatchObject([{ width: 358 }])
    const control = page.getByRole('checkbox', { name: 'Actual size' })
    expect(await control.boundingBox()).toMatchObject({ x: 326, width: 40, height: 40 })
    expect(await violationsOf(page)).toEqual([])

    await page.keyboard.press('Tab')
    await page.keyboard.press('Space')
    expect(await shownIn(page)).toMatchObject([{ scale: expect.closeTo(1, 2) }])
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width)
    await page.keyboard.press('Tab')
    await page.keyboard.press('ArrowRight')
    await expect.poll(async () => (await scrollOf(page)).left).toBeGreaterThan(0)
    await control.tap()
    expect([(await scrollOf(page)).more, errors]).toEqual([0, []])
  })

  test('the control is there only below 70%, or while it is on', async () => {
    const { page } = await show(fence(WIDE), { output, fit: false }, { headers })
    const [{ natural }] = await shownIn(page)
    const controlsAt = async (scale) => {
      await page.setViewportSize({ width: Math.round(natural * scale) + 16, height: 700 })
      return page.getByRole('checkbox').count()
    }
    expect([await controlsAt(0.72), await controlsAt(0.68)]).toEqual([0, 1])
    await page.getByRole('checkbox').check()
    expect(await controlsAt(0.9)).toBe(1)
  })

  test('`--mermaid-press-smallest` makes it scroll, and only then are its edges shaded', async () => {
    const { page } = await show(fence(WIDE), { output, fit: false }, { headers, viewport: PHONE })
    const style = (selector, name, value) =>
      page.$eval(selector, (element, pair) => element.style.setProperty(...pair), [name, value])
    const isShaded = async () => {
      const before = await picture(page)
      await style('.mermaid-press-view', 'background', 'none')
      const after = await picture(page)
      await style('.mermaid-press-view', 'background', '')
      return before !== after
    }
    await style('html', 'background', '#fff')
    expect(await isShaded()).toBe(false)
    await style('html', '--mermaid-press-smallest', '0.6')
    expect(await shownIn(page)).toMatchObject([{ scale: expect.closeTo(0.6, 2) }])
    expect([await isShaded(), await page.getByRole('checkbox').count()]).toEqual([true, 1])
    await style('html', '--mermaid-press-smallest', '0.7')
    expect(await page.getByRole('checkbox').count()).toBe(0)
  })

  test('a dark page prints the column’s light drawing, whole and with no control', async () => {
    const sources = [WIDE, 'sequenceDiagram\n  A->>B: Hello', 'mindmap\n  root((Plan))\n    One\n    Two']
    const context = { headers, viewport: PHONE }
    const { page } = await show(sources.map((each) => fence(each)).join(''), { output, fit: 'responsive' }, context)
    await page.setViewportSize(DESKTOP)
    await page.getByRole('checkbox').first().check()
    await page.setViewportSize(PHONE)
    await page.emulateMedia({ media: 'print' })
    const pictures = async () => [await picture(page, 0), await picture(page, 1), await picture(page, 2)]
    const light = await pictures()
    await mark(page, 'data-theme', 'dark')
    expect(await pictures()).toEqual(light)
    const [{ width, height }] = await shownIn(page)
    expect([width, width > height, await page.getByRole('checkbox').count()]).toEqual([358, true, 0])
  })

  test('a tall diagram is printed on one sheet', async () => {
    const { page } = await show(fence(chain('TD', 40), 'title=Steps'), { output }, { headers })
    await page.$eval('h1', (heading) => heading.remove())
    expect(String(await page.pdf({ format: 'A4' })).match(/\/Type \/Page\b/g)).toHaveLength(1)
  })
})

test('a copy of the SVG fits a lightbox, whatever the site’s smallest scale', async () => {
  const { page } = await show(fence(WIDE))
  const width = await page.$eval('figure svg', (svg) => {
    document.body.style.setProperty('--mermaid-press-smallest', '1')
    const box = document.body.appendChild(document.createElement('div'))
    box.style.width = '200px'
    return box.appendChild(svg.cloneNode(true)).getBoundingClientRect().width
  })
  expect(width).toBe(200)
})
