import { describe, expect, test } from 'vitest'
import { contrastRatio } from '../../packages/figure/src/index.ts'
import { styleOf } from '../support/browser.ts'
import { FLOW, fence, localCdn, show, siteWith, switchTo, VERSIONS, viewBoxes } from './site.ts'

const chain = (length) =>
  `flowchart LR\n  ${Array.from({ length }, (_, at) => `S${at}[Check the order ${at}]`).join(' --> ')}`
const screen = (width) => ({ viewport: { width, height: 700 } })
const sizes = async (page) => (await viewBoxes(page)).map(([, , width, height]) => ({ width, height }))
const fetchesSteps = ({ requests }) => requests.some((url) => url.includes('optional-steps'))
const COUNT_DRAWS = "<script>draws = 0; addEventListener('mermaid-press:drawn', () => draws++)</script>"

test('fits with inline scripts too', async () => {
  const markdown = fence(chain(6)) + fence(chain(6), 'fit=false')
  const [fitted, own] = await sizes(
    (await show(markdown, { assets: undefined }, { ...screen(720), before: localCdn })).page,
  )
  expect(fitted.width).toBeLessThan(own.width * 0.9)
})

test('fetches the code to fit and to recolour only when a diagram needs it, and draws without it', async () => {
  const small = await show(fence(FLOW))
  expect(fetchesSteps(small)).toBe(false)
  await switchTo(small.page, 'dark')
  expect(fetchesSteps(small)).toBe(true)

  const before = (page) => page.route(/optional-steps/, (route) => route.abort())
  const { page } = await show(fence(chain(6)) + fence(chain(6), 'fit=false'), {}, { ...screen(720), before })
  const [unfitted, own] = await sizes(page)
  expect(unfitted).toEqual(own)
})

describe.each(VERSIONS)('with mermaidVersion %s', (mermaidVersion) => {
  const { show } = siteWith(mermaidVersion)

  test('fits a diagram to its figure, under the site’s fit and the fence’s', async () => {
    const markdown = fence(chain(6)) + fence(chain(6), 'fit=false') + fence(chain(6), 'fit=column')
    const [fitted, own, asked] = await sizes((await show(markdown, {}, screen(720))).page)
    expect(fitted.width).toBeLessThan(own.width * 0.9)
    expect(asked).toEqual(fitted)
    expect(await sizes((await show(markdown, { fit: false }, screen(720))).page)).toEqual([own, own, fitted])
    expect(await sizes((await show(markdown, {}, screen(1600))).page)).toEqual([own, own, own])
  })

  test('only responsive turns a diagram on a phone, and a wider window turns it back', async () => {
    const markdown = fence(chain(6), 'fit=responsive') + fence(chain(6)) + fence(chain(1))
    const { page, notes, errors } = await show(markdown, {}, { ...screen(390), head: COUNT_DRAWS })
    const runsDown = async () => (await sizes(page)).map(({ width, height }) => height > width)
    expect(await runsDown()).toEqual([true, false, false])

    await page.setViewportSize({ width: 400, height: 700 })
    await page.waitForTimeout(600)
    expect(await page.evaluate('draws')).toBe(3)

    await page.setViewportSize({ width: 900, height: 390 })
    await expect.poll(() => page.evaluate('draws')).toBe(5)
    await page.waitForTimeout(600)
    // The diagram that fitted all along was left alone.
    expect([await runsDown(), await page.evaluate('draws'), notes, errors]).toEqual([[false, false, false], 5, [], []])
  })

  test('the control stays enlarged through a redraw, and a copy of the SVG fits any box', async () => {
    const { page } = await show(fence(chain(9)), { fit: false }, screen(390))
    await page.getByRole('checkbox', { name: 'Actual size' }).check()
    await switchTo(page, 'dark')
    const [{ width }] = await sizes(page)
    expect((await page.locator('.mermaid-press-view>svg').boundingBox()).width).toBeCloseTo(width, -1)
    const copied = await page.$eval('.mermaid-press-view>svg', (svg) => {
      const box = document.body.appendChild(document.createElement('div'))
      box.style.width = '200px'
      return box.appendChild(svg.cloneNode(true)).getBoundingClientRect().width
    })
    expect(copied).toBe(200)
  })

  test('a dark page prints the light drawing, which fits the sheet', async () => {
    const tall = chain(30).replace('LR', 'TD')
    const { page, errors } = await show(fence(tall), {}, { html: 'data-theme=dark' })
    await page.locator('.mermaid-press-print>svg').waitFor({ state: 'attached' })
    expect(await page.locator('svg:visible').count()).toBe(1)
    await page.emulateMedia({ media: 'print' })
    expect(await page.locator('svg:visible').count()).toBe(1)
    const printed = await page.locator('.mermaid-press-print>svg').boundingBox()
    expect(printed.height).toBeLessThan(page.viewportSize().height)
    const [label, property] = mermaidVersion === 12 ? ['.nodeLabel p', 'color'] : ['text', 'fill']
    const ink = (await styleOf(page, `.mermaid-press-print ${label}`, property)).match(/\d+/g).map(Number)
    expect(contrastRatio([...ink.slice(0, 3), 1], [255, 255, 255, 1])).toBeGreaterThan(7)

    await page.emulateMedia({ media: 'screen' })
    await switchTo(page, 'light')
    expect([await page.locator('svg').count(), errors]).toEqual([1, []])
  })

  test('where a caret keeps the theme dark, the drawing is printed on a dark ground', async () => {
    const mermaid = { theme: '^window.isNight ? "dark" : "default"' }
    const context = { html: 'data-theme=dark', head: '<script>isNight = true</script>' }
    const { page } = await show(fence(FLOW), { mermaid }, context)
    await page.waitForTimeout(1000)
    await page.emulateMedia({ media: 'print' })
    expect(await page.locator('svg').count()).toBe(1)
    expect(await styleOf(page, '.mermaid-press-view', 'backgroundColor')).toBe('rgb(27, 27, 29)')
  })

  test('adds no English words on a page in another language', async () => {
    const markdown = `<div lang="zh">${fence(chain(4))}</div><div lang="de-AT">${fence(chain(4))}</div>`
    const viewerLabels = { de: { actualSize: 'Originalgröße' } }
    const { page } = await show(markdown, { viewerLabels, fit: false }, screen(390))
    const words = await page.$$eval('figure', (all) =>
      all.map((figure) => {
        const svg = figure.querySelector('svg')
        const said = [svg.ariaLabel, svg.ariaRoleDescription, svg.querySelector('desc').textContent].join(' ')
        return [said.replaceAll('Check the order', '').match(/[a-z]+/gi), figure.querySelector('input').ariaLabel]
      }),
    )
    expect(words).toEqual([
      [null, '1:1'],
      [null, 'Originalgröße'],
    ])
  })
})
