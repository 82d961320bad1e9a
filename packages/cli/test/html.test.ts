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
