import { describe, expect, test } from 'vitest'
import { chain, mark, shownIn } from '../build/site.ts'
import { layoutShiftOf, violationsOf } from '../support/audit.ts'
import { button, downloaded, expectToolbar, inResvg, measure, press, SETUPS, showViewer } from './support.ts'

const WIDE = chain('LR', 9)
const PHONE = { viewport: { width: 374, height: 700 }, hasTouch: true }

describe.each(SETUPS.filter(([, { render }]) => render !== 'client'))('%s', (_name, options) => {
  test('over a shrunken drawing the toolbar shows at once, in place of the plain control', async () => {
    const { page } = await showViewer(WIDE, { ...options, fit: false }, PHONE)
    await expectToolbar(page, true)
    expect(await page.getByRole('checkbox').count()).toBe(0)
    const [bar, view] = [
      await page.getByRole('toolbar').boundingBox(),
      await page.locator('.mermaid-press-view').boundingBox(),
    ]
    expect(bar.y + bar.height).toBeLessThanOrEqual(view.y + 1)
    expect([await layoutShiftOf(page), await violationsOf(page)]).toEqual([0, []])
    await button(page, 'Actual size').tap()
    expect(await shownIn(page)).toMatchObject([{ scale: expect.closeTo(1, 2) }])
    const [{ height }] = await shownIn(page)
    expect((await page.locator('.mermaid-press-view').boundingBox()).height).toBeCloseTo(height, 0)
    await page.setViewportSize({ width: 1600, height: 700 })
    await page.touchscreen.tap(10, 600)
    await expectToolbar(page, false)
  })

  test('on a phone it zooms and downloads the drawing for phones', async () => {
    const { page, errors } = await showViewer(WIDE, { ...options, fit: 'responsive' }, { ...PHONE, hasTouch: false })
    await mark(page, 'data-theme', 'dark')
    const [{ width, natural }] = await shownIn(page)
    const png = await measure(page, (await downloaded(page, 'Download PNG')).bytes)
    const svg = await measure(page, inResvg((await downloaded(page, 'Download SVG')).bytes))
    expect([png.width / 2, svg.width]).toEqual([expect.closeTo(natural, -1), expect.closeTo(natural, -1)])
    expect(Math.min(png.light, svg.light)).toBeGreaterThan(0.005)
    expect(Math.min(png.dark, svg.dark)).toBeGreaterThan(0.7)
    await press(page, 'Zoom in')
    expect([await shownIn(page), errors]).toMatchObject([[{ width: expect.closeTo(width * 1.4, 0) }], []])
  })
})
