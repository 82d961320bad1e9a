import { existsSync, readdirSync, statSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { FLOW, fence, project, WRONG } from './command.ts'

const block = (source: string) => `<pre><code class="language-mermaid">${source.replaceAll('>', '&gt;')}\n</code></pre>`
const page = (body: string) => `<!DOCTYPE html>\r\n<META charset=utf-8><p class='a'>Caf&eacute; é<p>${body}<br/>\r\n`
const emptied = (html: string) => html.replace(/<figure.*?<\/figure>/gs, '[figure]')

test('draws in place, changes no other byte, and changes nothing on a second run', () => {
  const client = page(`<pre class="mermaid" id="sum">graph LR; A; click A call f()</pre>`)
  const plain = page('Mermaid is only named here')
  const site = project({ 'site/a.html': page(block(FLOW)), 'site/b/c/index.html': client, 'site/plain.html': plain })
  const first = site.run('html site')
  expect([first.status, first.stderr]).toEqual([0, expect.stringMatching(/info.*callback.*Put 2 diagrams in 2 pages/s)])
  expect(site.text('site/a.html')).toMatch(/<svg.*>Publish</)
  expect(emptied(site.text('site/a.html'))).toBe(page('[figure]'))
  expect(site.text('site/plain.html')).toBe(plain)
  const [, loader] = /id="sum".*src="(.+?)".*<pre class="mermaid-press-source"/s.exec(site.text('site/b/c/index.html'))
  expect(existsSync(path.join(site.folder, 'site/b/c', loader))).toBe(true)

  const times = () =>
    readdirSync(site.folder, { recursive: true }).map((name) => [name, statSync(path.join(site.folder, name)).mtimeMs])
  const before = times()
  expect(site.run('html site').stderr).toBe('Put 0 diagrams in 0 pages.\n')
  expect(times()).toEqual(before)
  expect(readdirSync(site.folder)).toEqual(['site'])
})

test('changes the search index only if asked, and leaves one that it cannot read', () => {
  const INDEX = 'site/search/search_index.json'
  const run = (index: string, flag = '') => {
    const site = project({ 'site/a.html': page(block('graph LR\nA["x < y"]') + block('info')), [INDEX]: index })
    return { ...site.run(`html site ${flag}`.trim()), index: site.text(INDEX) }
  }
  const indexOf = (text: string) => JSON.stringify({ docs: [{ location: 'a.html#top', text }] })
  const material = indexOf('<p>More info</p><pre>graph LR\nA["x &lt; y"]</pre>')
  expect(run(material).index).toBe(material)
  expect(run(material, '--clean-search').index).toBe(indexOf('<p>More info</p><pre>x y</pre>'))
  for (const broken of ['', '{"docs": [', 'null', '{"docs": [{}]}']) {
    const stderr = expect.stringContaining(`${INDEX}: This cannot be read as a search index`)
    expect(run(broken, '--clean-search')).toMatchObject({ status: 2, index: broken, stderr })
  }
})

test('takes out the scripts that load and start Mermaid, unless another script needs them', () => {
  const library = '<script src="https://unpkg.com/mermaid@8.6.4/dist/mermaid.min.js"></script>'
  const other = '<script>document.title = "mermaid"</script><script src="js/mermaid-zoom.js"></script>'
  const starters = [
    library,
    '<script>mermaid.initialize({ theme: dark() ? "dark" : "light" });</script>',
    '<script type="module">import mermaid from "../js/mermaid.esm.min.mjs";\nwindow.mermaidConfig = {default: {}};</script>',
    '<script src="js/start.js?v=1"></script>',
  ]
  const needy = `${library}<script>mermaid.initialize({}); openMenu()</script>`
  const site = project({
    'site/a.html': page(block(FLOW) + starters.join('') + other),
    'site/b.html': page(block(FLOW) + needy),
    'site/js/start.js': 'mermaid.initialize({ startOnLoad: true })',
  })
  expect(site.run('html site -q').stderr).toMatch(/^site\/b\.html:\d+:\d+ {2}warning {2}This script uses Mermaid/)
  expect(emptied(site.text('site/a.html'))).toBe(page(`[figure]${other}`))
  expect(emptied(site.text('site/b.html'))).toBe(page(`[figure]${needy}`))
})

test('keeps each script that does more than start Mermaid, and warns of it once', () => {
  const scripts = [
    'mermaid.run().then(initPanZoom)',
    'mermaid.render("a", text).then(({ svg }) => show(svg))',
    'mermaid.render("a", text)',
    'mermaid.run({ postRenderCallback: initPanZoom })',
    'mermaid.run({ querySelector: ".chart" })',
    'mermaid.init(undefined, ".mermaid", initPanZoom)',
    'mermaid.initialize({ mermaid: { callback(id) { zoom(id) } } })',
    'mermaid.parseError = showError',
  ].map((code) => `<script>${code}</script>`)
  scripts.push('<script src="https://unpkg.com/mermaid" onload="drawAll()"></script>')
  const starter = '<script>"use strict"; window.mermaid?.run({ querySelector: ".mermaid" }); mermaid.init()</script>'
  const site = project({
    ...Object.fromEntries(scripts.map((script, index) => [`site/${index}.html`, page(block(FLOW) + script)])),
    'site/again.html': page(block(FLOW) + scripts[0]),
    'site/starter.html': page(block(FLOW) + starter),
  })
  const warned = site.run('html site -q').stderr.match(/\w+(?=\.html:\S+ {2}warning {2}This script)/g)
  expect(warned).toEqual(scripts.map((_, index) => String(index)))
  for (const [index, script] of scripts.entries()) {
    expect(emptied(site.text(`site/${index}.html`))).toBe(page(`[figure]${script}`))
  }
  expect(emptied(site.text('site/starter.html'))).toBe(page('[figure]'))
})

test('reads pages and Markdown whose extensions are in capitals', () => {
  const site = project({
    'site/page.HTML': page(block(FLOW)),
    'docs/page.MD': fence(FLOW, String.raw` title="The \"big\" one"`),
  })
  expect(site.run('html site --source docs').stderr).toBe('Put 1 diagram in 1 page.\n')
  expect(site.text('site/page.HTML')).toContain('<figcaption>The "big" one</figcaption>')
})

const unnamed = (source: string) => `<div class="highlight"><pre><span></span><code>${source}\n</code></pre></div>`
const listing = (source: string) => `~~~text\n${source}\n~~~\n`

test('draws a post whose address is not its path, though its language is lost, and no listing of the same text', () => {
  const PIE = 'pie\n  "A": 1'
  const site = project({
    'docs/blog/index.md': '# Blog',
    'docs/blog/posts/a.md': `# Releasing\n${fence(PIE)}${listing(FLOW)}${fence(FLOW)}`,
    'docs/blog/posts/b.md': `# Syntax\n${listing(FLOW)}`,
    'site/blog/2024/releasing/index.html': page(`Releasing${unnamed(PIE)}${unnamed(FLOW)}${unnamed(FLOW)}`),
    'site/blog/2024/syntax/index.html': page(`Syntax${unnamed(FLOW)}`),
    'site/blog/index.html': page(`Releasing${unnamed(PIE)}`),
  })
  expect(site.run('html site --source docs').stderr).toBe('Put 3 diagrams in 2 pages.\n')
  expect(emptied(site.text('site/blog/2024/releasing/index.html'))).toBe(
    page(`Releasing[figure]${unnamed(FLOW)}[figure]`),
  )
  expect(emptied(site.text('site/blog/index.html'))).toBe(page('Releasing[figure]'))
  expect(site.run('html site --source docs').stderr).toBe('Put 0 diagrams in 0 pages.\n')
})

test('warns of a fence that no page shows as a diagram, on a second run too', () => {
  const site = project({
    'docs/a.md': fence('', ' file=a.mmd') + fence('--8<-- "b.mmd"'),
    'docs/a.mmd': FLOW,
    'docs/b.md': `Text\n\n${fence('graph TD; Lost')}`,
    'site/a.html': page(block('') + block('graph TD; Snippet')),
    'site/b.html': page(unnamed('1 graph TD; Lost')),
  })
  for (const drawn of ['2 diagrams', '0 diagrams']) {
    const { status, stderr } = site.run('html site --source docs')
    expect([status, stderr.match(/^\S+ {2}warning.*/gm), stderr.includes(drawn)]).toEqual([
      0,
      ['docs/b.md:3:1  warning  No page of the site shows this fence as a diagram'],
      true,
    ])
  }
})

test('warns of a diagram that a template language changed, wherever its page is', () => {
  const site = project({
    'src/a.md': fence('graph LR; A{{Hexagon}} --> B') + fence('{% raw %}graph LR; C{{Kept}}{% endraw %}'),
    'src/posts/b.md': fence('graph TD; D[v{{ site.version }}] --> E'),
    'src/posts/c.md': fence('graph TD; F{{Kept}}'),
    '_site/a/index.html': page(block('graph LR; A --> B') + block('graph LR; C{{Kept}}')),
    '_site/2024/index.html': page(block('graph TD; D[v2] --> E') + block('graph TD; F{{Kept}}')),
  })
  const { stderr } = site.run('html _site --source src')
  expect(stderr.match(/^\S+ {2}warning.*/gm)).toEqual([
    expect.stringMatching(/^src\/posts\/b\.md:1:1.*template language replaced \{\{ site\.version \}\}/),
    expect.stringMatching(/^src\/a\.md:1:1.*template language replaced \{\{Hexagon\}\}/),
  ])
  expect(stderr).toContain('mermaid-press/eleventy')
  expect(site.text('_site/2024/index.html')).toContain('>v2<')
})

test.each([
  [
    'vitepress',
    '<meta name="generator" content="VitePress v1.6.4">',
    `<div class="language-mermaid"><pre>${FLOW}</pre></div>`,
  ],
  ['docusaurus', '<meta name="generator" content="Docusaurus v3.9.2">', block(FLOW)],
  ['next', '<script>self.__next_f.push([0])</script>', block(FLOW)],
])('names mermaid-press/%s, once, for a generator that writes its pages again in the browser', (plugin, mark, body) => {
  const site = project({
    'site/a.html': page(mark),
    'site/b.html': page(mark + body),
    'site/c.html': page(mark + body),
  })
  expect(site.run('html site -q').stderr).toMatch(
    new RegExp(`^site/b\\.html:1:1 {2}warning.*turns back into code\\n.*Use mermaid-press/${plugin} .*\\n$`),
  )
})

test('reports every mistake, leaves those pages as they were, and draws the others', () => {
  const wrong = page(block(FLOW) + block(WRONG))
  const site = project({ 'site/a.html': wrong, 'site/b.html': page(block(FLOW)), 'site/c.html': wrong })
  const { status, stderr } = site.run('html site')
  expect(stderr).toMatch(/^site\/a\.html:4:14 {2}error.*\(line 2 of the diagram\).*site\/c\.html:4:14/s)
  expect([status, site.text('site/a.html'), site.text('site/b.html').includes('<svg')]).toEqual([1, wrong, true])
  expect(site.run('html site --on-error warn').status).toBe(0)
  expect(site.text('site/a.html')).toMatch(/<svg.*mermaid-press-error.*needs quotes/s)
})

test('with the Markdown at hand, gives its lines, once, and reads the meta that the generator dropped', () => {
  const site = project({
    'content/2024-01-01-bad.md': `+++\ntitle = "Bad"\n+++\n${fence(WRONG)}`,
    'content/good.md': fence(FLOW, ' title="Two steps"'),
    'public/2024/bad/index.html': page(block(WRONG)),
    'public/index.html': page(block(WRONG)),
    'public/good/index.html': page(block(FLOW)),
  })
  expect(site.run('html public --source content').stderr.match(/^\S+ {2}error/gm)).toEqual([
    'content/2024-01-01-bad.md:6:11  error',
  ])
  expect(site.text('public/good/index.html')).toContain('<figcaption>Two steps</figcaption>')
})

test('takes its options from the mkdocs.yml that it finds, or from --config', () => {
  const site = project({
    'web/mkdocs.yml': 'site_name: A\nextra:\n  mermaid_press:\n    output: file\n',
    'web/site/index.html': page(block(FLOW)),
    'web/other/index.html': page(block(FLOW)),
    'client.yml': 'render: client',
  })
  expect(site.run('html web/site').stderr).toContain('with the options of web/mkdocs.yml')
  expect(site.text('web/site/index.html')).toMatch(/<img[^>]* src="assets\/mermaid-press\/[\w-]+\.svg"/)
  site.run('html web/other --config client.yml')
  expect(site.text('web/other/index.html')).toContain('<pre class="mermaid-press-source"')
})

test('keeps a page’s encoding, and refuses a legacy one by name only if it has a diagram', () => {
  const source = 'graph LR; Th&eacute;'
  const utf16 = (html: string) => Buffer.from(`\uFEFF${html}`, 'utf16le').swap16()
  const site = project({
    'site/wide.html': utf16(page(block(source))),
    'site/ascii.html': `<meta charset="windows-1252">${block(source)}`,
    'site/old.html': Buffer.from(page(block(source)), 'latin1'),
    'site/old-plain.html': Buffer.from(page('mermaid'), 'latin1'),
  })
  const { status, stderr } = site.run('html site -q')
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^site\/old\.html:2: This is not UTF-8.*\n$/)])
  const wide = site.bytes('site/wide.html').swap16().toString('utf16le')
  expect([emptied(wide), wide.includes('>Thé<')]).toEqual([`\uFEFF${page('[figure]')}`, true])
  expect(site.text('site/ascii.html')).toMatch(/^\p{ASCII}*>Th&#233;<\p{ASCII}*$/u)
})

test.each([
  ['html absent', /^absent: There is no such folder/],
  ['html site/a.html', /^site\/a\.html: This is not a folder/],
  ['html docs', /^docs: There is no HTML file/],
  ['html site --config absent.yml', /absent\.yml/],
  ['html site --config wrong.yml', /wrong\.yml:1: `veiwer`.*`viewer`/],
  ['html site --sorce docs', /unknown option.*\n.*--source/],
  ['html', /missing required argument/],
  ['htlm site', /unknown command.*\n.*html/],
])('`%s` is wrong use, and says so briefly', (words, message) => {
  const site = project({ 'site/a.html': page(''), 'docs/a.md': '', 'wrong.yml': 'veiwer: true' })
  const { status, stderr } = site.run(words)
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)])
  expect(stderr).not.toMatch(/\n\s+at /)
})
