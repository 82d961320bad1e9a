import { writeFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import {
  drawnBy,
  FLOW,
  fence,
  gate,
  localCdn,
  paints,
  SEQUENCE,
  settled,
  show,
  siteFile,
  switchTo,
  toHtml,
  visit,
} from './site.ts'

const HAND_DRAWN = `---\nconfig:\n  look: handDrawn\n---\n${FLOW}`
const MATH = 'flowchart LR\n  A["$$x^2$$"] --> B'
const PART = /(draw-1[23])-|mermaid[-@](1[23])\.[^/]+\/(?:dist\/)?mermaid\.|(mathjax)\.js/
const loaded = ({ requests }) => requests.flatMap((url) => PART.exec(url)?.slice(1).filter(Boolean) ?? []).sort()
const recordEvents =
  '<script>events = []; addEventListener("mermaid-press:drawn", (e) => events.push(e.detail))</script>'

test.each([
  [{}, fence(FLOW), [13], ['13', 'draw-13']],
  [{}, fence(MATH), [13], ['13', 'draw-13', 'mathjax']],
  [{}, fence(HAND_DRAWN) + fence(FLOW), [12, 13], ['12', '13', 'draw-12', 'draw-13']],
  [{}, fence(FLOW, 'version=12'), [12], ['12', 'draw-12']],
  [{}, fence(HAND_DRAWN, 'version=13'), [13], ['13', 'draw-13']],
  [{ mermaidVersion: 13 }, fence(HAND_DRAWN), [13], ['13', 'draw-13']],
  [{ mermaidVersion: 12 }, fence(FLOW) + fence(MATH), [12, 12], ['12', 'draw-12']],
  [{ mermaidVersion: 12 }, fence(FLOW) + fence(FLOW, 'version=13'), [12, 13], ['12', '13', 'draw-12', 'draw-13']],
  [{ assets: undefined }, fence(FLOW), [13], ['13']],
  [{ assets: undefined }, fence(MATH), [12], ['12', '13']],
  [{ assets: undefined, mermaidVersion: 13 }, fence(FLOW, 'version=12'), [12], ['12']],
  [
    { client: { version: '13.1.0' } },
    fence(HAND_DRAWN, 'version=12') + fence(MATH),
    [13, 13],
    ['13', 'draw-13', 'mathjax'],
  ],
  [{ client: { version: '12.4.1' } }, fence(FLOW, 'version=13'), [12], ['12', 'draw-12']],
])('with %j, %j is drawn by %j and loads only %j', async (options, markdown, majors, parts) => {
  const tab = await show(markdown, options, { before: localCdn })
  expect([await drawnBy(tab.page), loaded(tab), tab.errors, tab.outside]).toEqual([majors, parts, [], []])
})

test('a flowchart and a sequence diagram need at most 240 kB of gzipped script', async () => {
  const scripts = []
  const before = (page) =>
    page.on('response', (response) => response.request().resourceType() === 'script' && scripts.push(response.body()))
  await show(fence(FLOW) + fence(SEQUENCE), {}, { before })
  const sizes = (await Promise.all(scripts)).map((body) => gzipSync(body).length)
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(240_000)
})

test('a note says why Mermaid 12 draws a diagram, and one about the site is said once', async () => {
  const own = await show(fence(HAND_DRAWN))
  expect([own.notes, own.warnings]).toEqual([[expect.stringMatching(/Line 3: Mermaid 12 draws this.*hand-drawn/)], []])
  const site = await show(fence(FLOW) + fence(SEQUENCE), { theme: 'sketch' })
  await switchTo(site.page, 'dark')
  expect([await drawnBy(site.page), site.notes]).toEqual([[12, 12], [expect.stringContaining("site's options")]])
})

test('under 13, what only 12 draws is a warning in the console and in the event', async () => {
  const { page, warnings } = await show(fence(HAND_DRAWN), { mermaidVersion: 13 }, { head: recordEvents })
  const warning = expect.stringMatching(/Line 3: .*hand-drawn look, which only Mermaid 12 has/)
  expect([warnings, await page.evaluate('events.map((each) => each.warnings)')]).toEqual([[warning], [[warning]]])
})

test('a diagram that Mermaid 12 draws under auto has the colours of its neighbours', async () => {
  const { page } = await show(fence(FLOW) + fence(`${FLOW}\n  click B clicked`) + fence(FLOW, 'version=12'))
  expect(await drawnBy(page)).toEqual([13, 12, 12])
  for (const mode of ['light', 'dark']) {
    await switchTo(page, mode)
    const [neighbour, standIn, pinned] = await paints(page)
    expect([standIn === neighbour, pinned === neighbour]).toEqual([true, false])
  }
})

test('the other diagrams do not wait while Mermaid 12 loads', async () => {
  const { open, before } = gate(/mermaid-12/)
  const html = await toHtml(fence(HAND_DRAWN) + fence(FLOW))
  const { page } = await visit(html, { before, head: recordEvents, waitUntil: 'commit' })
  await page.waitForSelector('[data-mermaid-state=drawn]')
  expect(await page.getAttribute('figure', 'data-mermaid-state')).toBe('loading')
  open()
  await settled(page)
  expect([await drawnBy(page), await page.evaluate('events.length')]).toEqual([[12, 13], 2])
})

test('when Mermaid 12 does not load, 13 draws with a warning, and a fence that names 12 shows its source', async () => {
  const before = (page) => page.route(/mermaid-12/, (route) => route.abort())
  const { page, warnings } = await visit(await toHtml(fence(HAND_DRAWN) + fence(FLOW, 'version=12')), { before })
  await page.waitForSelector('[data-mermaid-state=drawn]~[data-mermaid-state=unavailable]')
  expect([await drawnBy(page), await page.isVisible('pre')]).toEqual([[13], true])
  expect(warnings).toEqual([expect.stringContaining('hand-drawn')])
})

test('when Mermaid 12 refuses a diagram, 13 draws it with a warning', async () => {
  const { page, warnings } = await show(fence('---\nconfig:\n  themeCSS: "a{}"\n---\nzenuml\n  A->B: Ask'))
  expect([await drawnBy(page), warnings]).toEqual([[13], [expect.stringContaining('themeCSS')]])
})

test('draws an installed Font Awesome without being told, and leaves other icons to the page’s own', async () => {
  const { page, warnings } = await show(fence('graph LR; A[fa:fa-user Me]') + fence('graph LR; A[fa:fa-unheard-of Me]'))
  expect([await drawnBy(page), warnings]).toEqual([[13, 12], []])
  expect(await page.locator('figure:first-of-type path').count()).toBe(1)
  expect(await page.locator('i.fa-unheard-of').count()).toBe(1)
})

/** Gives the site a Mermaid 13 of its own, which has this plugin. */
function withPlugin(plugin) {
  const code = `import mermaid from 'https://cdn.jsdelivr.net/npm/mermaid@13/dist/mermaid.esm.min.mjs'
    await mermaid.registerPlugins([${plugin}])
    export default mermaid`
  writeFileSync(siteFile('own.mjs'), code)
  return { client: { url: '/own.mjs' } }
}

test('warns that a plugin of the site’s own Mermaid 13 cannot bind to a drawing', async () => {
  const options = withPlugin("{ id: 'own', claims: ['icons'], afterMount() {} }")
  const { page, warnings } = await show(fence(FLOW), options, { before: localCdn })
  expect([await drawnBy(page), warnings]).toEqual([[13], [expect.stringContaining('still picture')]])
})

test('a JavaScript error in Mermaid is not shown as the diagram’s mistake', async () => {
  const options = withPlugin("{ id: 'own', postLayout: (laidOut) => laidOut.no.such.thing }")
  const { page } = await show(fence(FLOW), options, { before: localCdn })
  const text = await page.innerText('.mermaid-press-error')
  expect(text).toContain('Mermaid failed while drawing')
  expect(text).not.toContain('Cannot read')
})
