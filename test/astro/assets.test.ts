import { readdirSync, rmSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { astroProject, bareSite, fence } from './project.ts'

test('a build holds just the files that its pages use, through the cache and changes of source and options', async () => {
  const site = astroProject('astro', {
    ...bareSite({ output: 'file' }),
    'src/flow.mmd': 'flowchart LR\n  Before --> B',
    'src/posts/entry.md': fence('', 'file=../flow.mmd'),
    'src/posts/draft.md': `---\ndraft: true\n---\n${fence('flowchart LR\n  Secret')}${fence('pie', 'render=client')}`,
  })
  async function picturesAfterBuild(folder: string) {
    rmSync(site.dist, { recursive: true, force: true })
    await site.build()
    const html = site.read('dist/posts/entry/index.html')
    const linked = [...html.matchAll(/(?:src|href)="([^"]+)"/g)].map(([, url]) => url).sort()
    const published = readdirSync(path.join(site.dist, folder)).map((name) => `/${folder}/${name}`)
    expect(published.sort()).toEqual(linked)
    return published.filter((url) => url.endsWith('.svg')).map((url) => site.read(`dist${url}`))
  }
  const pair = (label: string) => [expect.stringContaining(label), expect.stringContaining(label)]

  expect(await picturesAfterBuild('_astro/mermaid-press')).toEqual(pair('Before'))
  expect(await picturesAfterBuild('_astro/mermaid-press')).toEqual(pair('Before'))
  site.edit('src/flow.mmd', 'Before', 'After')
  expect(await picturesAfterBuild('_astro/mermaid-press')).toEqual(pair('After'))
  site.edit('astro.config.mjs', '"output"', 'assets: { dir: "public/drawn", url: "/drawn" }, "output"')
  expect(await picturesAfterBuild('drawn')).toEqual(pair('After'))
})

test('each kind of file gets its own assetsPrefix', async () => {
  const site = astroProject('astro', {
    ...bareSite({ output: 'file', viewer: true }),
    'src/posts/entry.md': fence('flowchart LR\n  A') + fence('pie', 'render=client'),
  })
  const assetsPrefix = { js: 'https://js.example', css: 'https://css.example/', fallback: 'https://rest.example' }
  site.edit('astro.config.mjs', 'integrations:', `build: ${JSON.stringify({ assetsPrefix })}, integrations:`)
  await site.build()
  const links = [...site.read('dist/posts/entry/index.html').matchAll(/(?:src|href)="([^"]+)"/g)]
  const urls = links.map(([, url]) => new URL(url))
  expect(new Set(urls.map(({ host, pathname }) => `${path.extname(pathname)} ${host}`))).toEqual(
    new Set(['.js js.example', '.css css.example', '.svg rest.example']),
  )
  for (const { pathname } of urls) expect(site.read(`dist${pathname}`)).not.toBe('')
})
