import { afterAll, beforeAll, expect, test } from 'vitest'
import { launchBrowser, openPage, serve } from '../support/browser.ts'
import { downloaded } from '../viewer/support.ts'
import { astroProject, bareSite, componentPage, fence } from './project.ts'

const WIDE = 'flowchart LR\n  A[First step] --> B[Second step] --> C[Third step] --> D[Fourth step] --> E[Fifth step]'
const FENCES = [
  fence(`${WIDE}\n  style B fill:#fedcba`, 'viewer'),
  fence('sequenceDiagram\n  A->>B: Hello', 'version=12 title="Older"'),
].join('\n')

const site = astroProject('astro', {
  ...bareSite({ fit: 'responsive' }),
  'src/pages/page.md': FENCES,
  'src/pages/client.md': fence('flowchart LR\n  Live --> B', 'render=client'),
  'src/posts/entry.md': FENCES,
  'src/pages/components.astro': componentPage(
    `<html><head></head><body><MermaidDiagram source={${JSON.stringify(WIDE)}} />
    <ContentEnhancer html='<pre class="language-js">a</pre>' /></body></html>`,
  ),
})
site.edit('src/pages/posts/[id].astro', '<Content />', '<html><head></head><body><Content /></body></html>')

let browser: Awaited<ReturnType<typeof launchBrowser>>
let servers: Record<'free' | 'strict', Awaited<ReturnType<typeof serve>>>
beforeAll(async () => {
  // The second build finds the first one's content cache.
  await site.build()
  site.edit('astro.config.mjs', 'integrations:', "security: { csp: true }, outDir: 'strict', integrations:")
  await site.build()
  browser = await launchBrowser()
  servers = { free: await serve(site.dist), strict: await serve(`${site.root}/strict`) }
})
afterAll(() => Promise.all([browser.close(), servers.free.close(), servers.strict.close()]))

async function open(policy: keyof typeof servers, name: string, options = {}) {
  const opened = await openPage(browser, options)
  await opened.page.goto(servers[policy].url + name, { waitUntil: 'networkidle' })
  const policies = await opened.page.locator('meta[http-equiv=content-security-policy]').count()
  expect(policies).toBe(policy === 'strict' ? 1 : 0)
  return opened
}

test.each([
  ['page/', 1000],
  ['posts/entry/', 390],
  ['components/', 600],
])('under security.csp, %s at %i px looks the same as without, and breaks no rule', async (name, width) => {
  const options = { viewport: { width, height: 900 } }
  const [free, strict] = [await open('free', name, options), await open('strict', name, options)]
  expect(strict.errors).toEqual([])
  expect(await strict.page.locator('svg text:visible').allTextContents()).toContain('First step')
  expect((await strict.page.screenshot()).equals(await free.page.screenshot())).toBe(true)
})

test('under security.csp, the viewer saves the same SVG as without', async () => {
  async function saved(policy: keyof typeof servers): Promise<string> {
    const { page } = await open(policy, 'page/')
    return String((await downloaded(page, 'Download SVG')).bytes)
  }
  const [free, strict] = [await saved('free'), await saved('strict')]
  expect(strict).toContain('254, 220, 186')
  expect(strict.replace(/ data-mermaid-style="[^"]*"| style=""/g, '')).toBe(free.replaceAll(' style=""', ''))
})

test('under security.csp, the client route draws the same as without', async () => {
  async function picture(policy: keyof typeof servers) {
    const { page } = await open(policy, 'client/')
    await page.locator('.mermaid-press-view>svg').getByText('Live', { exact: true }).waitFor()
    return page.screenshot()
  }
  expect((await picture('strict')).equals(await picture('free'))).toBe(true)
})
