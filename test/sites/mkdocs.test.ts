import { spawnSync } from 'node:child_process'
import { cpSync, readFileSync, symlinkSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { scratchFolder } from '../support/scratch.ts'
import { checkSite } from './checks.ts'

const SITE = path.resolve('sites/mkdocs')
const CONFIG = readFileSync(path.join(SITE, 'mkdocs.yml'), 'utf8')

/** Builds a site of these files with the example's hook. Given no files, it builds the example. */
function build(files?: Record<string, string>, route = 'build') {
  const folder = scratchFolder(files)
  for (const name of ['diagrams.py', 'package.json', ...(files ? [] : ['mkdocs.yml', 'docs'])]) {
    cpSync(path.join(SITE, name), path.join(folder, name), { recursive: true })
  }
  symlinkSync(path.join(SITE, 'node_modules'), path.join(folder, 'node_modules'))
  const env = { ...process.env, MERMAID_PRESS_RENDER: route }
  const run = spawnSync('mkdocs', ['build', '--strict', '-d', 'dist'], { cwd: folder, env, encoding: 'utf8' })
  if (run.error) throw new Error('MkDocs was not found. Run `npm test`, or install mkdocs and mkdocs-material.')
  return { ...run, dist: path.join(folder, 'dist') }
}

checkSite({
  base: '/parcel/',
  accent: '--md-primary-fg-color',
  build(route) {
    const { status, stderr, dist } = build(undefined, route)
    expect(status, stderr).toBe(0)
    return dist
  },
  diagrams: { path: 'jobs/', count: 2, label: 'Worker', highlighted: '.highlight .k' },
  plain: { path: '', follow: (page) => page.getByRole('link', { name: 'how a job moves' }).click(), inPlace: true },
  tabs: { path: 'running/', label: 'Mail workers', reveal: (page) => page.getByText('As a fleet').click() },
  async setMode(page, mode) {
    const scheme = await page.getAttribute('body', 'data-md-color-scheme')
    if ((scheme === 'slate') !== (mode === 'dark')) await page.getByTitle(`Switch to ${mode} mode`).click()
  },
})

test('the documentation gives the example’s hook', () => {
  expect(readFileSync('docs/mkdocs.md', 'utf8')).toContain(readFileSync(path.join(SITE, 'diagrams.py'), 'utf8'))
})

test('a mistake on line 8 of a file with front matter is reported as line 8, and fails the build', () => {
  const { status, stderr } = build({
    'mkdocs.yml': CONFIG.replace(/^nav:.*?\n\n/ms, ''),
    'docs/post.md': '---\ntitle: Post\n---\n\n```mermaid\n%% A comment\nflowchart LR\n  A[Build (fast)]\n```\n',
    'docs/tabs/README.md': '=== "One"\n\n    ```mermaid\n    flowchart LR\n      A[Build (fast)]\n    ```\n',
  })
  expect(stderr).toMatch(/docs\/post\.md:8:11 {2}error.*8 \| {3}A\[Build.*docs\/tabs\/README\.md:5:15 {2}error/s)
  expect(status).toBe(1)
})

const DIV_FENCE = '{name: mermaid, class: mermaid, format: !!python/name:pymdownx.superfences.fence_div_format ""}'

test.each([
  ['no extension', ''],
  ['a fence that makes a div', `pymdownx.superfences: {custom_fences: [${DIV_FENCE}]}`],
  ['codehilite, which drops the language', 'codehilite'],
  ['superfences and line numbers, which drop it too', 'pymdownx.superfences, pymdownx.highlight: {linenums: true}'],
])('draws the diagram, and not the same text shown as code, with %s', (_, extensions) => {
  const source = 'flowchart LR\n\tA["1 < 2<br>&amp; so"] --> B'
  const { stderr, dist } = build({
    'mkdocs.yml': `site_name: Forms\nhooks: [diagrams.py]\nmarkdown_extensions: [${extensions}]`,
    'docs/index.md': `\`\`\`text\n${source}\n\`\`\`\n\nBetween\n\n\`\`\`mermaid\n${source}\n\`\`\`\n\nAfter\n`,
  })
  expect(stderr).toContain('Put 1 diagram in 1 page.')
  expect(readFileSync(path.join(dist, 'index.html'), 'utf8')).toMatch(
    /<pre.*flowchart.*<p>Between<\/p>\s*<figure.*>1 &#x3C; 2<.*>&#x26; so<.*<\/figure>\s*<p>After/s,
  )
})

test.each([
  ['no extension', ''],
  ['a fence that makes a div', `pymdownx.superfences: {custom_fences: [${DIV_FENCE}]}`],
  ['line numbers', 'pymdownx.superfences, pymdownx.highlight: {linenums: true}'],
])('the search index has the labels and none of the syntax, with %s', (_, extensions) => {
  const fence = (source: string, language = 'mermaid') => `\`\`\`${language}\n${source}\n\`\`\`\n\n`
  const short = 'flowchart LR\n  A["Thé & <b>lait</b>"]'
  const bare = '<div class="mermaid">\ngraph LR\n  C["Raw<br>cup"]\n</div>\n\n'
  const { status, stderr, dist } = build({
    'mkdocs.yml': `site_name: Search\ntheme: {name: material}\nhooks: [diagrams.py]\nmarkdown_extensions: [${extensions}]`,
    'docs/le café.md': `# Tea\n\nBefore\n\n${fence(short)}${fence(`${short} --> Pot`)}${bare}After\n`,
    'docs/index.md': `# Code\n\n${fence(short, 'text')}${fence(short)}`,
  })
  expect(status, stderr).toBe(0)
  const { docs } = JSON.parse(readFileSync(path.join(dist, 'search/search_index.json'), 'utf8'))
  const texts = (title: string) =>
    docs.filter((entry) => entry.title === title).map(({ text }) => text.replace(/<\/?\w+>/g, ' ').replace(/\s+/g, ' '))
  expect(texts('Tea')).not.toEqual([])
  for (const text of texts('Tea')) expect(text).toMatch(/Before Thé lait Thé lait Pot Raw cup After/)
  expect(texts('Code')[0]).toContain('flowchart LR')
})

test('warns of each fence that MkDocs leaves as text, and of no other', () => {
  const { status, stderr } = build({
    'mkdocs.yml': 'site_name: Strays\nhooks: [diagrams.py]\nmarkdown_extensions: [admonition]',
    'docs/meta.md': '# Meta\n\n```mermaid title="A & B"\nflowchart LR\n  A --> B\n```\n',
    'docs/gap.md': '~~~mermaid title="Gap"\nflowchart LR\n\n  A --> B\n~~~\n',
    'docs/nested.md': '```mermaid\ngraph LR\nA\n```\n\n!!! note\n\n    ```mermaid\n    graph LR\n    B\n    ```\n',
    'docs/right.md': '`mermaid` graph LR\n\n```{ .mermaid title="Right" }\ngraph LR\nA\n```\n',
  })
  expect(stderr.match(/^\S+(?= {2}warning.*did not take this for a fence)/gm)).toEqual([
    'docs/gap.md:1:1',
    'docs/meta.md:3:1',
    'docs/nested.md:8:5',
  ])
  expect([status, stderr]).toEqual([0, expect.stringContaining('Put 2 diagrams in 2 pages.')])
})
