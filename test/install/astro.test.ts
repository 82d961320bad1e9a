import { execFile } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { fence } from '../astro/project.ts'
import { scratchFolder } from '../support/scratch.ts'
import { packedTarball } from './tarball.ts'

const { version } = JSON.parse(readFileSync('sites/astro/node_modules/astro/package.json', 'utf8'))

test('a new Astro site builds with the tarball installed by npm', { timeout: 300_000 }, async () => {
  const cwd = scratchFolder({
    'package.json': JSON.stringify({ private: true, type: 'module', scripts: { build: 'astro build' } }),
    'astro.config.mjs': "import mermaid from 'mermaid-press/astro'\nexport default { integrations: [mermaid()] }",
    'src/pages/index.md': fence('flowchart LR\n  Fence --> B') + fence('pie', 'render=client'),
    'src/pages/parts.astro': `---
import { ContentEnhancer, MermaidDiagram } from 'mermaid-press/astro/components'
---
<MermaidDiagram source="flowchart LR; Part --> B" /><ContentEnhancer html="<pre>Code</pre>" />`,
  })
  const env = { ...process.env, NODE_ENV: 'production', ASTRO_TELEMETRY_DISABLED: '1' }
  const npm = (...words: string[]) => promisify(execFile)('npm', words, { cwd, env })
  await npm('install', '--prefer-offline', '--no-audit', '--no-fund', `astro@${version}`, packedTarball())
  await npm('run', 'build')

  const page = readFileSync(path.join(cwd, 'dist/index.html'), 'utf8')
  expect(page).toMatch(/<svg.*>Fence</s)
  const [, loader] = /<script[^>]* src="([^"]+)"/.exec(page)
  expect(existsSync(path.join(cwd, 'dist', loader))).toBe(true)
  expect(readFileSync(path.join(cwd, 'dist/parts/index.html'), 'utf8')).toMatch(/<svg.*>Part<.*<button.*<script/s)
  expect(existsSync(path.join(cwd, 'node_modules/puppeteer'))).toBe(false)
})
