import { expect, test } from 'vitest'
import { astroProject, bareSite, componentPage } from './project.ts'

test('under parallelPrerender, components are drawn, get their files, and fail the build with a mistake', async () => {
  const site = astroProject('astro', {
    ...bareSite({}),
    'src/pages/built.astro': componentPage('<MermaidDiagram source="flowchart LR; A[Échéance]" />'),
    'src/pages/client.astro': componentPage('<MermaidDiagram source="pie" render="client" />'),
  })
  site.edit('astro.config.mjs', 'integrations:', 'experimental: { parallelPrerender: { workers: 2 } }, integrations:')
  await site.build()
  expect(site.read('dist/built/index.html')).toContain('>Échéance</text>')
  const [, loader] = /<script[^>]* src="([^"]+)"/.exec(site.read('dist/client/index.html'))
  expect(site.read(`dist${loader}`)).toContain('mermaidPressSettings')

  site.edit('src/pages/built.astro', 'Échéance', 'Build (fast)')
  const { status, log } = await site.tryBuild()
  expect(log).toContain('src/pages/built.astro:5:47  error')
  expect(status).toBe(1)
})
