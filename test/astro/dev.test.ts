import { expect, onTestFinished, test } from 'vitest'
import { launchBrowser, openPage } from '../support/browser.ts'
import { exampleCopy, fence } from './project.ts'

test('astro dev shows edits live, a mistake in the diagram’s place, and changes to other files', async () => {
  const site = exampleCopy('astro')
  const post = 'src/posts/outbox.md'
  site.edit('astro.config.mjs', 'integrations:', "base: '/blog', devToolbar: { enabled: false }, integrations:")
  site.write('src/flow.mmd', 'flowchart LR\n  Included --> B')
  site.write(post, site.read(post) + fence('', 'file=../flow.mmd') + fence('flowchart LR\n  Live', 'render=client'))
  const url = await site.dev()
  const browser = await launchBrowser()
  onTestFinished(() => browser.close())
  const { page, outside } = await openPage(browser, { viewport: { width: 1000, height: 3000 } })
  const shows = (label: string) =>
    page.locator('.mermaid-press-view>svg:visible').getByText(label, { exact: true }).waitFor()

  await page.goto(`${url}/blog/posts/outbox/`)
  await shows('Service')
  await shows('Live')

  site.edit(post, 'Service --> Orders', 'A[Shop (web)] --> Orders')
  await page.locator('.mermaid-press-error').getByText(`${post}:13:10`).waitFor()
  await shows('Take 100 rows')

  site.edit(post, 'A[Shop (web)]', 'Shop')
  await shows('Shop')

  await page.goto(`${url}/blog/posts/stale/`)
  await shows('Stale [240]')
  await page.waitForLoadState('networkidle')
  site.edit('src/posts/stale.mdx', 'refreshed', 'renewed')
  await shows('renewed')
  expect(outside).toEqual([])
  await page.close()

  // These restart the server.
  const served = () =>
    expect.poll(async () => (await fetch(`${url}/blog/posts/outbox/`)).text(), { interval: 1000, timeout: 60_000 })
  site.edit('src/flow.mmd', 'Included', 'Changed')
  await served().toContain('>Changed<')
  site.edit('mermaid-press.yml', 'theme: ocean', 'theme: { theme: base, themeVariables: { primaryColor: "#fedcba" } }')
  await served().toContain('#fedcba')
})
