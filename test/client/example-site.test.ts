import { execFileSync } from 'node:child_process'
import { expect, onTestFinished, test } from 'vitest'
import { launchBrowser, openPage, serve } from '../support/browser.ts'
import { scratchFolder } from '../support/scratch.ts'

test('sites/client draws with the theme and the caret callback of its YAML file', async () => {
  const out = scratchFolder()
  execFileSync(process.execPath, ['sites/client/build.ts', out])
  const [server, browser] = await Promise.all([serve(out, { base: '/demo/' }), launchBrowser()])
  onTestFinished(async () => void (await Promise.all([server.close(), browser.close()])))
  const { page, errors, outside } = await openPage(browser)
  await page.goto(server.url)

  await expect.poll(() => page.textContent('output')).toBe('Drawings so far: 3')
  await page.click('#switch')
  await expect.poll(() => page.textContent('output')).toBe('Drawings so far: 6')
  expect(await page.$eval('.node rect', (node) => getComputedStyle(node).fill)).toBe('rgb(26, 27, 38)')
  // Only the diagram with click callbacks needs Mermaid 12.
  expect(await page.locator('figure:has(.node)').count()).toBe(1)
  await page.locator('.mermaid-press-view .nodeLabel').getByText('client-loader').click()
  expect(await page.textContent('output')).toBe('You clicked "loader"')
  expect([errors, outside]).toEqual([[], []])
})
