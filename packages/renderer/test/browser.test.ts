import { cpSync, readdirSync, symlinkSync } from 'node:fs'
import { createServer } from 'node:http'
import path from 'node:path'
import { resolveOptions } from '@mermaid-press/config'
import { expect, onTestFinished, test } from 'vitest'
import { findChromium } from '../../../scripts/find-browser.ts'
import { scratchFolder } from '../../../test/support/scratch.ts'
import { browserHelper, closeIdleBrowser } from '../src/browser/helper.ts'
import { engineSettings } from '../src/settings.ts'
import { runModule } from './support.ts'

const CHROME_PATH = findChromium()
const FLOW = 'flowchart LR\n  A[Write] --> B[Publish]'

const MATH = 'flowchart LR\n  A["$$x^2$$"]'

const rendering = (sources, from = '../../dist/index.js') => `
  import { subscribe } from 'node:diagnostics_channel'
  import { createRenderer } from ${JSON.stringify(from)}
  let browsers = 0
  subscribe('child_process', () => browsers++)
  const renderer = createRenderer({ engine: 'browser', cache: false, mermaid: { logLevel: 0 } })
  const results = []
  for (const source of ${JSON.stringify(sources)}) {
    results.push(await renderer.render(source).catch(({ name, message, line }) => ({ name, message, line })))
  }
  console.log(JSON.stringify({ results, browsers }))`

test('one browser draws the whole build in silence, and leaves with the process', async () => {
  const TMPDIR = scratchFolder()
  const code = rendering([FLOW, 'flowchart LR\n  A --> B\n  B[a (b)]', 'pie\n  "Tea": 1', MATH])
  const { stdout, stderr } = await runModule(code, { CHROME_PATH, TMPDIR })
  expect(JSON.parse(stdout)).toMatchObject({
    browsers: 1,
    results: [
      { svg: expect.stringContaining('Publish') },
      { name: 'DiagramError', line: 3 },
      { svg: expect.stringContaining('Tea') },
      { svg: expect.stringContaining('<msup') },
    ],
  })
  expect(stderr).toBe('')
  expect(readdirSync(TMPDIR).filter((name) => name.startsWith('mermaid-press'))).toEqual([])
})

test("has the site's icons, and fetches nothing that a diagram names", async () => {
  const requests = []
  const server = createServer((request, response) => response.end(String(requests.push(request.url))))
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(async () => void (await Promise.all([server.close(), closeIdleBrowser()])))
  process.env.CHROME_PATH = CHROME_PATH
  const options = resolveOptions({ iconPacks: [{ prefix: 'own', icons: { dot: { body: '<path d="M1 2h3"/>' } } }] })
  const draw = await browserHelper(engineSettings(options), options.root)
  const image = `<img src='http://127.0.0.1:${server.address().port}/a.png'>`
  const svg = await draw(
    `flowchart LR\n  A["${image}"] --> B@{ icon: "own:dot" }`,
    {},
    'id',
    new AbortController().signal,
  )
  expect(svg).toContain('/a.png')
  expect(svg).toContain('M1 2h3')
  expect(requests).toEqual([])
})

test('says where it looked for a browser that is not there', async () => {
  const { stdout } = await runModule(rendering([FLOW]), { CHROME_PATH: '/absent/chrome' })
  expect(JSON.parse(stdout).results[0].message).toContain('CHROME_PATH is "/absent/chrome", and there is no such file')
})

test('says what to install when mermaid-cli is not there', async () => {
  const root = path.resolve(import.meta.dirname, '../../..')
  const site = scratchFolder({
    'package.json': '{ "name": "mermaid-press", "type": "module" }',
    'node_modules/.keep': '',
  })
  cpSync(path.join(root, 'dist'), path.join(site, 'dist'), { recursive: true })
  for (const name of readdirSync(path.join(root, 'node_modules')).filter((name) => !/^[@.]/.test(name))) {
    symlinkSync(path.join(root, 'node_modules', name), path.join(site, 'node_modules', name))
  }
  const code = `process.chdir(${JSON.stringify(site)})\n${rendering([FLOW], path.join(site, 'dist/index.js'))}`
  const { stdout } = await runModule(code, { NODE_PATH: '' })
  expect(JSON.parse(stdout).results[0].message).toContain('Run: npm install @mermaid-js/mermaid-cli')
})

test('says what to install when mermaid-cli is too old', async () => {
  const name = '@mermaid-js/mermaid-cli'
  const site = scratchFolder({
    [`node_modules/${name}/package.json`]: JSON.stringify({ name, version: '11.12.0' }),
    [`node_modules/${name}/index.js`]: '',
  })
  const { stdout } = await runModule(`process.chdir(${JSON.stringify(site)})\n${rendering([FLOW])}`)
  expect(JSON.parse(stdout).results[0].message).toContain(`this project has 11.12.0. Run: npm install ${name}@12`)
})
