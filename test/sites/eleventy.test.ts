import path from 'node:path'
import { expect, test } from 'vitest'
import { corpus } from '../support/data.ts'
import { checkSite } from './checks.ts'
import { exampleProject, fence, flow, sourcesIn, WRONG_PAGE } from './project.ts'

const CONFIG = 'eleventy.config.js'
const copy = (files) => exampleProject('eleventy', 'eleventy', [CONFIG, 'content'], files)
const configWith = (options, settings = {}) => `
  import mermaid from 'mermaid-press/eleventy'
  export default (config) => {
    config.addPlugin(mermaid, ${JSON.stringify(options)})
    config.addPreprocessor('drafts', '*', (data) => (data.draft ? false : undefined))
  }
  export const config = ${JSON.stringify({ dir: { input: 'content' }, ...settings })}`

async function build(project) {
  const { status, log } = await project.run()
  expect(status, log).toBe(0)
  return project
}

const projects = {}
const site = checkSite({
  base: '/ladle/',
  accent: '--mermaid-press-accent',
  async build(route) {
    projects[route] = copy()
    projects[route].edit(CONFIG, "{ theme: 'site'", `{ render: '${route}', theme: 'site'`)
    return path.join((await build(projects[route])).root, '_site')
  },
  diagrams: { path: 'orders/', count: 2, label: 'Kitchen', highlighted: '.language-js .token.keyword' },
  plain: { path: '', follow: (page) => page.getByRole('link', { name: 'how an order moves' }).click() },
  setMode: (page, mode) => page.getByLabel('Dark').setChecked(mode === 'dark'),
})

test('a feed has the drawings', async () => {
  await site.built('build')
  const feed = projects.build.read('_site/feed.xml')
  expect(feed).toMatch(/&lt;svg.*&gt;In stock\?&lt;/s)
  expect(feed).not.toContain('mermaidpress')
})

test.each(['liquid', 'njk'])('under %s, a fence keeps its text wherever it stands', async (markdownTemplateEngine) => {
  const source = 'flowchart LR\n  A{{Hexagon}} --> B["{% if %} {# no #}"]'
  const nested = (margin) => fence(source).replaceAll('\n', `\n${margin}`)
  const page = [
    `---\nname: Soup\n---\n{{ name }}\n${fence(source)}`,
    `1. Step\n${nested('   ')}\n2. Next\n`,
    `> Quoted${nested('> ')}\n`,
    `{% raw %}${fence(source)}{% endraw %}`,
    fence(`{% raw %}${source}{% endraw %}`),
    '{% include "part.md" %}',
    `\`\`\`\`\`\`text${fence(flow('Listed'))}\`\`\`\`\`\``,
  ].join('\n')
  const project = await build(
    copy({
      [CONFIG]: configWith({ viewer: true }, { markdownTemplateEngine, pathPrefix: '/sub/' }),
      'content/page.md': page.replaceAll('\n', '\r\n'),
      'content/_includes/part.md': fence(flow('Included')),
      'content/draft.md': WRONG_PAGE.replace('title: Wrong', 'draft: true'),
    }),
  )
  const html = project.read('_site/page/index.html')
  expect(sourcesIn(html)).toEqual([...Array(5).fill(source), flow('Included')])
  expect(html).toMatch(
    /<p>Soup.*<li>.*Step.*<figure.*<\/figure>\s*<\/li>.*<blockquote>.*<figure.*<\/blockquote>.*A\[Listed]/s,
  )
  expect(html).toContain('src="/sub/assets/mermaid-press/viewer-')
})

test('a fence is drawn in a shortcode with a parser of its own, in HTML, and after one that is left out', async () => {
  const config = configWith({}).replace(
    'config.addPlugin',
    `config.addPairedShortcode('callout', async (text) => (await import('markdown-it')).default().render(text).replace(/\\n+/g, '\\n'))
    config.addPlugin`,
  )
  const project = await build(
    copy({
      [CONFIG]: config,
      'content/own.md': `{% callout %}${fence(flow('Called'))}{% endcallout %}\n\n<details>${fence(flow('Folded'))}</details>\n`,
      'content/second.md': `{% comment %}${fence(flow('Hidden'))}{% endcomment %}\n${fence(flow('Shown'))}`,
    }),
  )
  const [own, second] = ['own', 'second'].map((name) => project.read(`_site/${name}/index.html`))
  expect([own, second].map(sourcesIn)).toEqual([[flow('Called'), flow('Folded')], [flow('Shown')]])
  for (const html of [own, second]) expect(html).toContain('data-mermaid-press="figures"')
})

test('mistakes are reported at their lines, and fail the build', async () => {
  const { status, log } = await copy({
    'content/one.md': WRONG_PAGE,
    'content/two.md': `- Item\n${fence('', 'file=absent.mmd')}`,
  }).run()
  expect(new Set(log.match(/content\S+(?= {2}error)/g))).toEqual(new Set(['content/one.md:8:11', 'content/two.md:3:1']))
  expect(status).toBe(1)
})

test('`--serve` shows edits to a page, a diagram’s file and the options, and a mistake in its place', async () => {
  const inLayout = (text) => `---\nlayout: page.njk\n---\n${text}`
  const project = copy({
    [CONFIG]: configWith({ config: 'diagrams.yml' }),
    'diagrams.yml': 'contrast: true\n',
    'content/live.md': inLayout(fence(flow('First')) + fence('', 'file=flow.mmd')),
    'content/flow.mmd': flow('Filed'),
  })
  const { page, labels, log } = await project.serve(['--serve'], '/live/')
  const afterReload = (read) => expect.poll(() => page.reload().then(read, () => ''))
  await expect.poll(labels).toEqual(expect.arrayContaining(['First', 'Filed']))
  project.write('content/flow.mmd', flow('Refiled'))
  await afterReload(labels).toContain('Refiled')
  project.write('diagrams.yml', 'mermaid: { themeVariables: { mainBkg: "#ffe4b5" } }\n')
  await afterReload(() => page.content().catch(() => '')).toContain('#ffe4b5')
  project.write('content/live.md', WRONG_PAGE)
  await afterReload(() => page.content().catch(() => '')).toContain('content/live.md:8:11')
  expect(log()).toContain('content/live.md:8:11')
}, 240_000)

const wild = corpus('wild.jsonl').map(({ source }) => source)
test.skipIf(wild.length === 0)(
  'all of wild.jsonl builds, and every figure has the source of its fence',
  { timeout: 400_000 },
  async () => {
    const files = { [CONFIG]: configWith({ fit: false }), 'content/all.md': wild.map((each) => fence(each)).join('') }
    const html = (await build(copy(files))).read('_site/all/index.html')
    expect(sourcesIn(html).map((source) => source.trim())).toEqual(wild.map((source) => source.trim()))
  },
)
