import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { styleOf } from '../support/browser.ts'
import {
  assets,
  drawnBy,
  FLOW,
  fence,
  gate,
  localCdn,
  SEQUENCE,
  settled,
  show,
  siteFile,
  switchTo,
  toHtml,
  viewBoxes,
  visit,
} from './site.ts'

const isMermaid = (url) => /\/mermaid((\.esm)?\.min)?\.m?js$/.test(url)
const FAR = '<div style="height:5000px"></div>'

test('a page with no diagram loads nothing of ours', async () => {
  expect(await toHtml('Only `mermaid` in words.')).toBe('<p>Only <code>mermaid</code> in words.</p>')
})

test.each([
  ['nears the viewport', (page) => page.evaluate('scrollTo(0, 4000)')],
  ['is printed', (page) => page.pdf()],
])('fetches one Mermaid, from the site, only when a diagram %s', async (_, act) => {
  const { page, requests, outside } = await visit(await toHtml(FAR + fence(FLOW) + fence(SEQUENCE)))
  await page.waitForSelector('[data-mermaid-state=waiting]', { state: 'attached' })
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))))
  expect(requests.filter(isMermaid)).toEqual([])
  await act(page)
  await settled(page)
  expect(requests.filter(isMermaid)).toHaveLength(1)
  expect(outside).toEqual([])
})

test('hides the source from before the loader runs until the drawing comes, but not on paper', async () => {
  const { open, before } = gate(/loader-.*\.js/)
  const { page } = await visit(await toHtml(fence(FLOW)), { before, waitUntil: 'commit' })
  await page.waitForSelector('pre', { state: 'attached' })
  await expect.poll(() => page.evaluate('document.styleSheets.length')).toBe(2)
  await page.evaluate(() => {
    for (const animation of document.getAnimations()) animation.currentTime = 0
  })
  expect(await styleOf(page, 'pre', 'visibility')).toBe('hidden')
  await page.emulateMedia({ media: 'print' })
  expect(await styleOf(page, 'pre', 'visibility')).toBe('visible')
  open()
  await settled(page)
})

test('shows the source when scripts are off', async () => {
  const { page } = await visit(await toHtml(fence(FLOW)), { javaScriptEnabled: false })
  expect(await page.isVisible('pre')).toBe(true)
  expect((await page.innerText('pre')).trim()).toBe(FLOW)
})

test('shows the source when Mermaid cannot load', async () => {
  const { page, errors } = await visit(await toHtml(fence(FLOW), { client: { url: '/absent.js' } }))
  await page.waitForSelector('[data-mermaid-state=unavailable]')
  expect(await page.isVisible('pre')).toBe(true)
  expect(errors.join()).toContain('absent.js did not load')
})

test.each([
  [undefined, 'mermaid@13.0.0/dist/mermaid.esm.min.mjs'],
  ['13.1.0', 'mermaid@13.1.0/dist/mermaid.esm.min.mjs'],
  ['12.4.1', 'mermaid@12.4.1/dist/mermaid.esm.min.mjs'],
  ['10.9.3', 'mermaid@10.9.3/dist/mermaid.esm.min.mjs'],
  ['9.4.3', 'mermaid@9.4.3/dist/mermaid.min.js'],
])('without assets, version %s comes from the CDN as %s', async (version, file) => {
  const { page, requests, errors } = await show(
    fence(FLOW),
    { assets: undefined, client: { version } },
    { before: localCdn },
  )
  expect(requests.filter(isMermaid)).toEqual([`https://cdn.jsdelivr.net/npm/${file}`])
  expect([await page.locator('figure svg').count(), errors]).toEqual([1, []])
})

test.each(
  [13, 12].flatMap((major) => ['js/classic.js', 'js/module.js', '/blog/js/module.mjs'].map((url) => [url, major])),
)('client.url %s loads Mermaid %i on a site in a subfolder', async (url, major) => {
  mkdirSync(siteFile('js'), { recursive: true })
  copyFileSync(`node_modules/${major === 13 ? 'mermaid' : 'mermaid12'}/dist/mermaid.min.js`, siteFile('js/classic.js'))
  for (const name of ['js/module.js', 'js/module.mjs']) {
    writeFileSync(
      siteFile(name),
      `export { default } from "https://cdn.jsdelivr.net/npm/mermaid@${major}/dist/mermaid.esm.min.mjs"`,
    )
  }
  const { page, requests } = await show(
    fence(FLOW),
    { assets: assets('/blog/assets'), client: { url } },
    { base: '/blog/', before: localCdn },
  )
  expect(await drawnBy(page)).toEqual([major])
  expect(requests.filter((each) => each.includes('/assets/mermaid-'))).toEqual([])
})

const STYLED = `${FLOW}\n  style A fill:#ffeeaa,font-size:30px\n  classDef big font-weight:bold,font-size:24px\n  class B big`

test.each([
  ["default-src 'self'; style-src 'self' 'unsafe-inline'", {}, /^$/],
  ["default-src 'self'", {}, /inline style/],
  ["script-src 'nonce-abc'; style-src 'self' 'nonce-abc'", { client: { nonce: 'abc' } }, /inline style/],
  [
    "script-src 'nonce-abc'; style-src 'self' 'nonce-abc'",
    { client: { nonce: 'abc' }, assets: undefined },
    /inline style/,
  ],
])('draws the same under the policy %s with %j', async (policy, options, tolerated) => {
  const markdown = ['version=13', 'version=12'].map((meta) => fence(STYLED, meta) + fence(SEQUENCE, meta)).join('')
  const picture = async (headers) => {
    const { page, errors } = await show(markdown, options, { headers, before: localCdn })
    await switchTo(page, 'dark')
    expect(errors.filter((error) => !tolerated.test(error))).toEqual([])
    return [await viewBoxes(page), (await page.screenshot({ fullPage: true })).toString('base64')]
  }
  const [strict, free] = [await picture({ 'content-security-policy': policy }), await picture({})]
  expect(strict[0]).toEqual(free[0])
  expect(strict[1] === free[1], 'the screenshots are the same').toBe(true)
})
