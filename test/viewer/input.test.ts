import { describe, expect, test } from 'vitest'
import { chain, FLOW, mark } from '../build/site.ts'
import { layoutShiftOf, violationsOf } from '../support/audit.ts'
import { boxOf, button, expectToolbar, press, SETUPS, showViewer, WIDE } from './support.ts'

// Wider than the page, but not so much that the toolbar stays on show.
const RATHER_WIDE = `${chain('LR', 5)}\n  S0 --> T & U & V`

const scrolled = (page) => page.evaluate(() => scrollY)
const layoutOf = (page) =>
  page.evaluate(() => [document.querySelector('figure').offsetHeight, document.documentElement.scrollWidth])
const focused = (page) =>
  page
    .locator(':focus')
    .last()
    .evaluate((each) => each.ariaLabel ?? each.textContent)
const middleOf = async (page) => {
  const { x, y, width, height } = await page.locator('.mermaid-press-view').boundingBox()
  return { x: x + width / 2, y: y + height / 2 }
}

/** Moves fingers in steps, each from one point to another. */
async function swipe(page, ...fingers) {
  const session = await page.context().newCDPSession(page)
  for (let step = 0; step <= 10; step++) {
    await page.evaluate(() => new Promise(requestAnimationFrame))
    const touchPoints = fingers.map(([x, y, toX, toY], id) => ({
      id,
      x: x + ((toX - x) * step) / 10,
      y: y + ((toY - y) * step) / 10,
    }))
    await session.send('Input.dispatchTouchEvent', { type: step ? 'touchMove' : 'touchStart', touchPoints })
  }
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
}

describe.each(SETUPS)('%s', (_name, setup) => {
  const options = { ...setup, fit: false, mermaid: { flowchart: { rankSpacing: 70 } } }

  test('the mouse zooms, fits and pans, the plain wheel scrolls the page, and nothing else moves', async () => {
    const { page, errors } = await showViewer(RATHER_WIDE, options)
    const [rest, layout] = [await boxOf(page), await layoutOf(page)]
    await expectToolbar(page, false)
    await press(page, 'Zoom in')
    await expectToolbar(page, true)
    expect((await boxOf(page)).width / rest.width).toBeCloseTo(1.4, 2)
    await press(page, 'Zoom out')
    expect((await boxOf(page)).width).toBeCloseTo(rest.width, 0)
    await press(page, 'Fit')
    expect(await boxOf(page)).toMatchObject({ x: expect.closeTo(8, 0), width: expect.closeTo(784, 0) })
    await press(page, 'Actual size')
    const actual = await boxOf(page)
    const natural = await page.$eval('figure :is(img,svg)', (each) => each.viewBox?.baseVal.width ?? each.naturalWidth)
    expect(actual.width).toBeCloseTo(natural, 0)

    const { x, y } = await middleOf(page)
    await page.mouse.move(x, y)
    await page.mouse.down()
    await page.mouse.move(x - 100, y - 20, { steps: 4 })
    await page.mouse.up()
    const panned = await boxOf(page)
    expect([panned.x - actual.x, panned.y - actual.y].map(Math.round)).toEqual([-100, -20])
    expect(await page.evaluate(() => String(getSelection()))).toBe('')

    for (const key of ['Control', 'Meta']) {
      const before = await boxOf(page)
      await page.keyboard.down(key)
      await page.mouse.wheel(0, -100)
      await page.keyboard.up(key)
      await expect.poll(async () => (await boxOf(page)).width).toBeGreaterThan(before.width * 1.2)
      const after = await boxOf(page)
      expect((x - 100 - after.x) / after.width).toBeCloseTo((x - 100 - before.x) / before.width, 2)
    }
    expect(await scrolled(page)).toBe(0)
    const zoomed = await boxOf(page)
    await page.mouse.wheel(0, 50)
    await expect.poll(() => scrolled(page)).toBe(50)
    expect((await boxOf(page)).width).toBeCloseTo(zoomed.width, 1)
    expect(await layoutOf(page)).toEqual(layout)

    await page.emulateMedia({ media: 'print' })
    expect(await page.getByRole('toolbar').count()).toBe(0)
    expect((await boxOf(page)).width).toBeLessThanOrEqual(rest.width + 1)
    expect(errors).toEqual([])
  })

  test('the keyboard does it all, and each state passes axe in both modes', async () => {
    const { page, errors } = await showViewer(RATHER_WIDE, options)
    const keys = async (...all) => {
      for (const key of all) await page.keyboard.press(key)
    }
    const [rest, layout] = [await boxOf(page), await layoutOf(page)]
    await keys('Tab')
    await expectToolbar(page, true)
    await keys('1')
    const actual = await boxOf(page)
    await keys('ArrowRight', 'ArrowDown')
    expect(await boxOf(page)).toMatchObject({ x: expect.closeTo(actual.x - 60, 0), width: actual.width })
    expect((await boxOf(page)).y).toBeLessThan(actual.y)
    await keys('+', '+', '-')
    expect((await boxOf(page)).width / actual.width).toBeCloseTo(1.4, 2)
    await keys('0', 'Tab')
    expect((await boxOf(page)).width).toBeCloseTo(784, 0)
    expect(await focused(page)).toBe('Zoom out')

    await keys('End', 'ArrowLeft', 'Enter', 'ArrowDown')
    expect(await focused(page)).toBe('Copy SVG')
    expect(await violationsOf(page)).toEqual([])
    await keys('Escape')
    expect(await focused(page)).toBe('Copy or download')

    await keys('ArrowRight', 'Enter')
    expect(await page.locator('dialog:modal').count()).toBe(1)
    expect(await layoutOf(page)).toEqual(layout)
    await page.evaluate(() => Object.assign(document.documentElement.style, { color: '#fff', background: '#000' }))
    await mark(page, 'data-theme', 'dark')
    await page.locator('figure:is(:not([data-mermaid-state]), [data-mermaid-mode=dark])').waitFor()
    await keys('+', 'Shift+Tab', 'End', 'ArrowLeft', 'Space')
    expect(await focused(page)).toBe('Copy source')
    expect(await violationsOf(page)).toEqual([])
    await keys('Escape', 'Escape')
    await expect.poll(() => focused(page)).toBe('Full screen')
    expect(await page.locator('dialog:modal').count()).toBe(0)
    expect(await boxOf(page)).toEqual(rest)
    expect(errors).toEqual([])
  })

  test('a touch shows the toolbar, two fingers zoom, and one scrolls the page', async () => {
    const { page } = await showViewer(RATHER_WIDE, options, { hasTouch: true })
    const rest = await boxOf(page)
    const { x, y } = await middleOf(page)
    await page.touchscreen.tap(x, y)
    await expectToolbar(page, true)
    await page.touchscreen.tap(x, 550)
    await expectToolbar(page, false)

    await swipe(page, [x - 50, y, x - 100, y], [x + 50, y, x + 100, y])
    const zoomed = await boxOf(page)
    expect(zoomed.width / rest.width).toBeCloseTo(2, 1)
    expect(await page.evaluate(() => visualViewport.scale)).toBe(1)
    await swipe(page, [x, y, x - 100, y])
    expect((await boxOf(page)).x - zoomed.x).toBeCloseTo(-100, 0)

    await button(page, 'Full screen').tap()
    for (let times = 0; times < 6; times++) await button(page, 'Zoom in').tap()
    const full = await boxOf(page)
    await swipe(page, [400, 400, 400, 300])
    expect((await boxOf(page)).y - full.y).toBeCloseTo(-100, 0)
    await button(page, 'Close full screen').tap()
    await button(page, 'Zoom in').tap()
    expect(await scrolled(page)).toBe(0)
    await swipe(page, [x, y + 40, x, y - 40])
    await expect.poll(() => scrolled(page)).toBeGreaterThan(30)
  })
})

test('shifts no layout as it arrives, and fades in only for readers who do not mind motion', async () => {
  const { page } = await showViewer(FLOW)
  await page.locator('figure').hover()
  expect(await layoutShiftOf(page)).toBe(0)
  const duration = () => page.locator('.controls').evaluate((each) => getComputedStyle(each).transitionDuration)
  expect(await duration()).toBe('0.15s')
  await page.emulateMedia({ reducedMotion: 'reduce' })
  expect(await duration()).toBe('0s')
})

test('a link in a zoomed diagram follows a click, but not a drag', async () => {
  const { page } = await showViewer(`${WIDE}\n  click S4 "#four"`)
  await press(page, 'Actual size')
  const link = page.locator('figure a')
  await page.keyboard.press('Tab')
  await page.keyboard.press('Tab')
  const { x, y, width, height } = await link.boundingBox()
  expect(x + width / 2).toBeCloseTo(400, -1)
  await page.mouse.move(x + width / 2, y + height / 2)
  await page.mouse.down()
  await page.mouse.move(x - 50, y + height / 2, { steps: 4 })
  await page.mouse.up()
  expect(page.url()).not.toContain('#')
  await press(page, 'Full screen')
  await link.click()
  expect(page.url()).toContain('#four')
  expect(await page.locator('dialog:modal').count()).toBe(0)
})
