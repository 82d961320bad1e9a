import { expect, test } from 'vitest'
import { exampleCopy } from '../astro/project.ts'
import { checkSite } from './checks.ts'

checkSite({
  accent: '--sl-color-accent',
  async build(route) {
    const site = exampleCopy('starlight')
    site.edit('astro.config.mjs', 'mermaid({', `mermaid({ render: '${route}',`)
    await site.build()
    return site.dist
  },
  diagrams: { path: 'releasing/', count: 2, label: 'Merge', highlighted: '.expressive-code .ec-line span[style]' },
  plain: { path: '', follow: (page) => page.getByRole('link', { name: 'how to release' }).click() },
  tabs: {
    path: 'rolling-back/',
    label: 'Backfill',
    reveal: (page) => page.getByRole('tab', { name: 'Database' }).click(),
  },
  setMode: (page, mode) => page.locator('header starlight-theme-select select').selectOption(mode),
})

test('a mistake on line 8 is reported as line 8, in an aside too', async () => {
  const site = exampleCopy('starlight')
  const text = '---\ntitle: Wrong\n---\n\n:::note\n```mermaid\nflowchart LR\n  A[Build (fast)] --> B\n```\n:::\n'
  site.write('src/content/docs/one.md', text)
  site.write('src/content/docs/two.mdx', text)
  const { status, log } = await site.tryBuild()
  expect(status).toBe(1)
  expect(log.match(/\S+(?= {2}error)/g)).toEqual(['src/content/docs/one.md:8:11', 'src/content/docs/two.mdx:8:11'])
})
