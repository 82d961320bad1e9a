import { cpSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { astroProject, componentPage } from './project.ts'

test('components work in a build and in astro dev when only a monorepo’s root lists the package', async () => {
  const monorepo = astroProject('astro', { 'package.json': '{ "dependencies": { "mermaid-press": "*" } }' })
  // A copy, since Vite compiles a linked package without being asked.
  for (const name of ['package.json', 'dist']) {
    cpSync(name, path.join(monorepo.root, 'node_modules/mermaid-press', name), { recursive: true })
  }
  const files = {
    'package.json': '{ "type": "module", "dependencies": { "astro": "*" } }',
    'astro.config.mjs': "import mermaid from 'mermaid-press/astro'\nexport default { integrations: [mermaid()] }",
    'src/pages/index.astro': componentPage('<MermaidDiagram source="flowchart LR; Hoisted" />'),
    'src/pages/own.svg.ts': `import { createRenderer } from 'mermaid-press'
      export const GET = async () => new Response((await createRenderer().render('flowchart LR; Own')).svg)`,
  }
  const site = astroProject('astro', files, monorepo.root)
  await site.build()
  expect(site.read('dist/index.html')).toContain('>Hoisted</text>')
  expect(site.read('dist/own.svg')).toContain('>Own</text>')
  const url = await site.dev()
  expect(await (await fetch(url)).text()).toContain('>Hoisted</text>')
  expect(await (await fetch(`${url}/own.svg`)).text()).toContain('>Own</text>')
})
