import { describe, expect, test } from 'vitest'
import { exampleCopy } from '../astro/project.ts'
import { checkSite } from './checks.ts'

const { open } = checkSite({
  async build(route) {
    const site = exampleCopy('astro')
    site.edit('mermaid-press.yml', 'theme:', `render: ${route}\ntheme:`)
    site.edit('astro.config.mjs', 'integrations:', "base: '/blog', integrations:")
    await site.build()
    return site.dist
  },
  base: '/blog/',
  diagrams: { path: 'posts/outbox/', count: 2, label: 'Service', highlighted: '.astro-code span[style]' },
  plain: { path: '', follow: (page) => page.getByRole('link', { name: 'The outbox' }).click(), inPlace: true },
  tabs: { path: 'posts/stale/', label: 'The old copy', reveal: (page) => page.locator('summary').click() },
  async setMode(page, mode) {
    if ((await page.locator('html').getAttribute('data-theme')) !== mode) await page.locator('#theme').click()
  },
})

describe.each(['build', 'client'] as const)('components on the %s route', (route) => {
  test('ContentEnhancer draws, labels and copies, after a view transition', async () => {
    const { page } = await open(route, 'about/', { permissions: ['clipboard-read', 'clipboard-write'] })
    expect(await page.content()).not.toContain('mermaid-press-copy')
    await page.getByRole('link', { name: 'Changelog' }).click()
    await page.locator('.mermaid-press-view>svg:visible').getByText('each minute', { exact: true }).waitFor()
    expect(await page.locator('.mermaid-press-code>div>span').allTextContents()).toEqual(['sh'])
    await page.getByRole('button', { name: 'Copy', exact: true }).click()
    await page.getByRole('button', { name: 'Copied' }).waitFor()
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('npm run build && npm run publish')
  })

  test('MermaidDiagram draws beside the fences of an MDX post', async () => {
    const { page } = await open(route, 'posts/stale/')
    const figure = page.getByRole('figure', { name: 'Seconds in each phase' })
    await figure.locator('svg text').getByText('Stale [240]').waitFor()
    expect(await page.locator('figure.mermaid-press').count()).toBe(3)
  })
})
