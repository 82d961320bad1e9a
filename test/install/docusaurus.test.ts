import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { promisify } from 'node:util'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { launchBrowser, openPage, serve } from '../support/browser.ts'
import { buildDocusaurus, bundledScripts, fence } from '../support/docusaurus.ts'
import { scratchFolder } from '../support/scratch.ts'
import { packedTarball } from './tarball.ts'

// A site that has just left theme-mermaid. It is built with webpack; the example site covers `future.faster`.
const site = scratchFolder({
  'package.json': '{ "private": true }',
  'docusaurus.config.js': `export default {
    title: 'New', url: 'https://example.org', baseUrl: '/',
    presets: [['classic', { blog: false }]],
    plugins: ['mermaid-press/docusaurus'],
    markdown: { mermaid: true },
    themeConfig: { mermaid: { theme: { light: 'forest' }, options: { sequence: { showSequenceNumbers: true } } } },
  }`,
  'src/pages/index.md': '[Onward](/docs/flow)\n',
  'docs/flow.md': `# Flow\n\n${fence('flowchart LR\n  Packed --> Installed')}\n${fence('sequenceDiagram\n  A->>B: Hi')}
import Mermaid from '@theme/Mermaid'

<Mermaid value={'flowchart LR\\n  Given --> Drawn'} />
`,
})
const outDir = path.join(site, 'build')

beforeAll(async () => {
  const { dependencies } = JSON.parse(readFileSync('sites/docusaurus/package.json', 'utf8'))
  const hosts = ['@docusaurus/core', '@docusaurus/preset-classic', '@mdx-js/react', 'react', 'react-dom']
  const packages = [...hosts.map((name) => `${name}@${dependencies[name]}`), packedTarball()]
  const quiet = ['--no-audit', '--no-fund', '--prefer-offline', '--ignore-scripts']
  await promisify(execFile)('npm', ['install', ...quiet, ...packages], { cwd: site })
  const { status, output } = await buildDocusaurus(site, ['--no-minify'])
  expect(status, output).toBe(0)
  expect(output).not.toMatch(/warning|mermaid-press:/i)
}, 600_000)

test('from the tarball, diagrams are in the HTML and not in the JavaScript, and follow themeConfig.mermaid', () => {
  const html = readFileSync(path.join(outDir, 'docs/flow/index.html'), 'utf8')
  const [forestGreen, sequenceNumber] = ['#cde498', '>1</text>']
  for (const part of ['>Packed</text>', forestGreen, sequenceNumber]) expect(html).toContain(part)
  const scripts = bundledScripts(outDir)
  expect(scripts).toContain('Packed --> Installed')
  expect(scripts).not.toContain('Packed</text>')
})

test('they show after navigation and after hydration, beside one that @theme/Mermaid draws', async () => {
  const [server, browser] = await Promise.all([serve(outDir), launchBrowser()])
  onTestFinished(async () => void (await Promise.all([browser.close(), server.close()])))
  const { page, errors, outside } = await openPage(browser)
  async function expectAllDrawn() {
    await page.locator('html[data-has-hydrated=true]').waitFor()
    await expect.poll(() => page.locator('.mermaid-press-view>svg').count()).toBe(3)
  }
  await page.goto(server.url)
  await page.locator('html[data-has-hydrated=true]').waitFor()
  await page.getByRole('link', { name: 'Onward' }).click()
  await expectAllDrawn()
  await page.reload()
  await expectAllDrawn()
  expect([errors, outside]).toEqual([[], []])
})
