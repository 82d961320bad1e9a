/*
 * The one list of browser checks that every example site passes, on both routes. A site's test file calls
 * `checkSite(adapter)` once, at its top level, and gets back `built` and `open` for checks of its own.
 *
 * A site must contain:
 * - a page with diagrams, all on show. The first is a flowchart, with a node that has no colours of its own;
 * - a page with no diagram, which links to the first page;
 * - if the host has tabs, a page with a diagram in a tab that starts hidden;
 * - the viewer, turned on, and `fit: 'responsive'`, with a diagram on the first page that needs it;
 * - a theme switch, and nothing that comes from another origin (turn web fonts off).
 */
import { readFileSync } from 'node:fs'
import path from 'node:path'
import axe from 'axe-core'
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { isDarkColor } from '../../packages/figure/src/index.ts'
import { launchBrowser, openPage, serve } from '../support/browser.ts'
import { labelsOn, painted, setVariables } from '../support/colors.ts'

export type Route = 'build' | 'client'
type Mode = 'light' | 'dark'

/** Paths count from `base`, with no slash in front: `posts/deploys/` or `about.html`. */
export interface SiteAdapter {
  /** Builds the site and gives its output folder. Called once for each route; each needs a folder of its own. */
  build(route: Route): string | Promise<string>
  /** Where the site is served. The default is `/`. */
  base?: string
  /** `label` is the whole text of the plain node. `highlighted` selects a token in another fence of that page. */
  diagrams: { path: string; count: number; label: string; highlighted?: string }
  /** `follow` clicks the link to the page with diagrams. `inPlace` says that the host then loads no new document. */
  plain: { path: string; follow(page: Page): Promise<unknown>; inPlace?: boolean }
  /** `label` is a label of the hidden diagram alone, and `reveal` clicks its tab. */
  tabs?: { path: string; label: string; reveal(page: Page): Promise<unknown> }
  /** For a site with `theme: 'site'`: the host's own CSS variable for its accent. */
  accent?: string
  /** Uses the host's own switch, as a reader would. It must cope with the mode being on already. */
  setMode(page: Page, mode: Mode): Promise<unknown>
}

const ROUTES: Route[] = ['build', 'client']
/** One for each diagram. `DRAWINGS` has those for phones too. */
const DRAWN = '.mermaid-press-view>svg:first-child'
const DRAWINGS = '.mermaid-press-view>svg'
const MERMAID = /\/mermaid(\.esm)?(\.min)?\.m?js$/
const OURS = /mermaid|\/(loader|draw|figures|viewer)-[\da-f]{10}\./

const labelIn = (page: Page, text: string): Locator =>
  page.locator(DRAWN).locator('text, foreignObject').getByText(text, { exact: true }).first()

/** The mode that a diagram is drawn for, told from the ink of a label. */
async function modeShown(label: Locator): Promise<Mode | undefined> {
  const ink = await label.evaluate((each) => getComputedStyle(each)[each instanceof SVGElement ? 'fill' : 'color'])
  const [color] = ink ? await painted(label.page(), [ink]) : []
  if (color) return isDarkColor(color) ? 'light' : 'dark'
}

/** The client route marks each figure with the mode that it last drew for. */
const figuresNotYetIn = (page: Page, mode: Mode): Promise<number> =>
  page.locator(`figure[data-mermaid-state]:not([data-mermaid-mode=${mode}])`).count()

/** References, as to arrowheads, that a diagram cannot meet by itself, and ids that the page has twice. */
const idFaults = (page: Page) =>
  page.$$eval(DRAWINGS, (svgs) =>
    svgs.flatMap((svg) => {
      const ids = [...svg.querySelectorAll('[id]')].map(({ id }) => id)
      const used = [...svg.querySelectorAll('[marker-end],[marker-start]')]
        .flatMap((line) => [line.getAttribute('marker-end'), line.getAttribute('marker-start')])
        .flatMap((value) => /#([^"')]+)/.exec(value ?? '')?.[1] ?? [])
      const repeated = ids.filter((id) => document.querySelectorAll(`[id="${CSS.escape(id)}"]`).length > 1)
      return [...used.filter((id) => !ids.includes(id)), ...repeated]
    }),
  )

/** Labels that the host's CSS has pushed out of their box, or out of the picture. */
const clippedLabels = (page: Page) =>
  page.locator(`${DRAWINGS}:visible`).evaluateAll((svgs) =>
    svgs.flatMap((svg) =>
      [...svg.querySelectorAll('text, foreignObject>*')].flatMap((label) => {
        const inner = label.getBoundingClientRect()
        const outer = (label.closest('foreignObject') ?? svg).getBoundingClientRect()
        const past = [outer.left - inner.left, outer.top - inner.top, inner.right - outer.right]
        const isClipped = Math.max(...past, inner.bottom - outer.bottom) > 1.5
        return isClipped && label.textContent.trim() ? [label.textContent] : []
      }),
    ),
  )

const textStyles = (page: Page) =>
  page.locator(`${DRAWN} :is(text,tspan)`).evaluateAll((all) =>
    all.map((text) => {
      const { fontFamily, fontSize, fontWeight, letterSpacing, fill, stroke, textTransform } = getComputedStyle(text)
      return [fontFamily, fontSize, fontWeight, letterSpacing, fill, stroke, textTransform].join()
    }),
  )

export function checkSite(site: SiteAdapter) {
  const { diagrams, plain, tabs } = site
  const builds = new Map<Route, Promise<string>>()
  let browser: Browser
  beforeAll(async () => {
    browser = await launchBrowser()
  })
  afterAll(() => browser.close())

  /** The output folder of the route's one build. */
  function built(route: Route): Promise<string> {
    if (!builds.has(route)) builds.set(route, Promise.resolve(route).then(site.build))
    return builds.get(route)
  }

  /** Opens a page for the running test, which fails if the console gets an error or a request leaves the site. */
  async function open(route: Route, pagePath: string, context: BrowserContextOptions = {}) {
    const server = await serve(await built(route), { base: site.base })
    const tab = await openPage(browser, context)
    onTestFinished(async () => {
      const seen = { errors: [...tab.errors], outside: [...tab.outside] }
      await tab.page.close()
      await server.close()
      expect(seen).toEqual({ errors: [], outside: [] })
    })
    await tab.page.goto(server.url + pagePath)
    return tab
  }

  async function expectAllDrawn(page: Page) {
    // Playwright's own scrolling fails if the host swaps the figure meanwhile.
    const first = page.locator('figure.mermaid-press').first()
    await first.evaluate((figure) => figure.scrollIntoView({ block: 'nearest', behavior: 'instant' }))
    await expect.poll(() => page.locator(`${DRAWINGS}:visible`).count()).toBe(diagrams.count)
  }

  async function openDrawn(route: Route, context?: BrowserContextOptions) {
    const tab = await open(route, diagrams.path, context)
    await expectAllDrawn(tab.page)
    return tab
  }

  async function expectMode(page: Page, mode: Mode) {
    // Under the `site` theme, CSS recolours the old drawing at once, so its ink does not show that it was replaced.
    await expect.poll(() => figuresNotYetIn(page, mode)).toBe(0)
    await expect.poll(() => modeShown(labelIn(page, diagrams.label))).toBe(mode)
  }

  describe.each(ROUTES)('on the %s route', (route) => {
    beforeAll(async () => void (await built(route)))

    test('draws every diagram whole, with a name and a description, and loads Mermaid only if it must', async () => {
      const { page, requests } = await openDrawn(route)
      expect(requests.filter((url) => MERMAID.test(url))).toHaveLength(route === 'client' ? 1 : 0)
      expect(await idFaults(page)).toEqual([])
      expect(await clippedLabels(page)).toEqual([])
      const widths = await page.$$eval('.mermaid-press-view', (views) => views.map((view) => view.clientWidth))
      expect(Math.min(...widths)).toBeGreaterThan(400)
      if (diagrams.highlighted) expect(await page.locator(diagrams.highlighted).count()).toBeGreaterThan(0)

      const session = await page.context().newCDPSession(page)
      const { nodes } = await session.send('Accessibility.getFullAXTree')
      expect(nodes.some((node) => node.name?.value && node.description?.value.includes(diagrams.label))).toBe(true)
      await page.evaluate(axe.source)
      const { violations } = await page.evaluate(() => window.axe.run('figure.mermaid-press', { preload: false }))
      expect(violations.map(({ id }) => id)).toEqual([])

      await page.emulateMedia({ media: 'print' })
      expect(await page.locator(`${DRAWINGS}:visible`).count()).toBe(diagrams.count)
    })

    test('follows the site’s switch against the system, with no reload, and shows the last of many flips', async () => {
      const { page } = await openDrawn(route, { colorScheme: 'light' })
      await page.evaluate(() => Object.assign(window, { sameDocument: true }))
      await site.setMode(page, 'dark')
      await expectMode(page, 'dark')
      await page.emulateMedia({ colorScheme: 'dark' })
      await site.setMode(page, 'light')
      await expectMode(page, 'light')
      for (const mode of ['dark', 'light', 'dark'] as const) {
        await site.setMode(page, mode)
        expect(await page.locator(DRAWN).count()).toBe(diagrams.count)
      }
      await expectMode(page, 'dark')
      expect(await page.evaluate(() => window.sameDocument)).toBe(true)
    })

    test('a page with no diagram loads nothing of ours, and diagrams show on moving on from it and back', async () => {
      const { page, requests } = await open(route, plain.path)
      await page.waitForLoadState('networkidle')
      expect(requests.slice(1).filter((url) => OURS.test(url.slice(url.indexOf('/', 8))))).toEqual([])
      expect(await page.locator('[data-mermaid-press], .mermaid-press').count()).toBe(0)

      await page.evaluate(() => Object.assign(window, { sameDocument: true }))
      await plain.follow(page)
      await expectAllDrawn(page)
      if (plain.inPlace) expect(await page.evaluate(() => window.sameDocument)).toBe(true)
      await page.goBack()
      await expect.poll(() => page.locator('figure.mermaid-press').count()).toBe(0)
      await page.goForward()
      await expectAllDrawn(page)
      expect(await page.$eval('.mermaid-press-view', (view) => getComputedStyle(view).overflowX)).toBe('auto')
      await site.setMode(page, 'dark')
      await expectMode(page, 'dark')
    })

    test('the viewer zooms, fills the screen and downloads the mode on show, after a move from another page', async () => {
      const { page } = await open(route, plain.path)
      await page.waitForLoadState('networkidle')
      await plain.follow(page)
      await expectAllDrawn(page)
      await site.setMode(page, 'dark')
      await expectMode(page, 'dark')
      const figure = page.locator('figure.mermaid-press').first()
      const press = (name: string) => figure.getByRole('button', { name, exact: true }).click()
      const widthShown = () =>
        figure.evaluate((each, drawn) => each.querySelector(drawn).getBoundingClientRect().width, DRAWN)
      const [width, { height }] = [await widthShown(), await figure.boundingBox()]
      await figure.hover()
      await press('Zoom in')
      expect((await widthShown()) / width).toBeCloseTo(1.4, 1)
      expect((await figure.boundingBox()).height).toBeCloseTo(height, 1)

      await press('Full screen')
      expect(await page.locator('dialog:modal').boundingBox()).toMatchObject({ x: 0, y: 0, ...page.viewportSize() })
      await press('Copy or download')
      const [file] = await Promise.all([page.waitForEvent('download'), press('Download SVG')])
      const svg = readFileSync(await file.path(), 'utf8')
      await page.keyboard.press('Escape')
      await expect.poll(widthShown).toBeCloseTo(width, 1)

      await page.goto(`data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`)
      const label = page.locator('text, foreignObject').getByText(diagrams.label, { exact: true }).first()
      expect(await modeShown(label)).toBe('dark')
    })

    if (site.accent) {
      test('takes the host’s accent, and follows a change of it with no rebuild', async () => {
        const { page } = await openDrawn(route)
        for (const mode of ['dark', 'light'] as const) {
          await site.setMode(page, mode)
          await expectMode(page, mode)
          for (const [channel, accent] of ['#e00', '#0b0', '#00e'].entries()) {
            await setVariables(page, { [site.accent]: accent })
            const { ground, ratio } = (await labelsOn(page)).find(({ text }) => text === diagrams.label)
            expect([ground.indexOf(Math.max(...ground)), ratio > 7], `${mode} ${accent}`).toEqual([channel, true])
          }
        }
      })
    }

    if (tabs) {
      test('a diagram in a background tab shows whole and at its size when opened', async () => {
        const { page } = await open(route, tabs.path)
        await page.waitForLoadState('networkidle')
        const label = labelIn(page, tabs.label)
        expect(await label.isVisible()).toBe(false)
        await tabs.reveal(page)
        await page.locator('figure.mermaid-press:visible').first().scrollIntoViewIfNeeded()
        await expect.poll(async () => (await label.boundingBox())?.height).toBeGreaterThan(9)
        expect(await clippedLabels(page)).toEqual([])
        expect(await idFaults(page)).toEqual([])
      })
    }

    test(`with scripts off, a diagram shows ${route === 'build' ? 'as it is' : 'its source'}`, async () => {
      const { page } = await open(route, diagrams.path, { javaScriptEnabled: false })
      const shown = page.locator(route === 'build' ? `${DRAWINGS}:visible` : '.mermaid-press-view>pre:visible')
      expect(await shown.count()).toBe(diagrams.count)
      expect(await shown.first().textContent()).toContain(diagrams.label)
    })

    test('on a phone, diagrams are whole and legible, and do not widen the page', async () => {
      const { page } = await openDrawn(route, { viewport: { width: 360, height: 700 } })
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
      const shown = page.locator(`${DRAWINGS}:visible`)
      const scales = await shown.evaluateAll((svgs) => svgs.map((svg) => svg.getScreenCTM().a))
      expect(Math.min(...scales)).toBeGreaterThan(0.45)
      expect(await clippedLabels(page)).toEqual([])
      if (route === 'client') return
      expect(await page.locator('.mermaid-press-narrow:visible').count()).toBeGreaterThan(0)
      const cutOff = await page.$$eval(
        '.mermaid-press-view',
        (views) => views.filter((view) => view.scrollWidth > view.clientWidth).length,
      )
      expect(cutOff).toBe(0)
    })
  })

  test('with scripts off, a phone gets the drawing for phones, in a figure that has its styles', async () => {
    const { page } = await open('build', diagrams.path, {
      javaScriptEnabled: false,
      viewport: { width: 360, height: 700 },
    })
    expect(await page.locator('.mermaid-press-narrow:visible').count()).toBeGreaterThan(0)
    expect(await page.locator(`${DRAWINGS}:visible`).count()).toBe(diagrams.count)
  })

  test('built diagrams are in the HTML, and the host’s CSS does not restyle their text', async () => {
    const file = diagrams.path.endsWith('.html') ? diagrams.path : path.join(diagrams.path, 'index.html')
    const html = readFileSync(path.join(await built('build'), file), 'utf8')
    expect(html.match(/mermaid-press-view[^<{]*><svg/g)).toHaveLength(diagrams.count)

    const { page } = await openDrawn('build')
    await site.setMode(page, 'light')
    await expectMode(page, 'light')
    const styled = await textStyles(page)
    const figures = await page.$$eval('.mermaid-press-view', (views) => views.map((view) => view.outerHTML))
    const variables = await page.$eval('figure.mermaid-press', (figure) =>
      [...figure.computedStyleMap()].flatMap(([name, value]) => (name.startsWith('--') ? [[name, String(value)]] : [])),
    )
    await page.goto('about:blank')
    await page.setContent(`<!doctype html>${figures.join('')}`)
    if (site.accent) await setVariables(page, Object.fromEntries(variables))
    expect(styled).toEqual(await textStyles(page))
  })

  return { built, open }
}
