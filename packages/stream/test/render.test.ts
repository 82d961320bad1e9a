import { createMarkdownStream, renderMarkdown } from 'mermaid-press/stream'
import { expect, test, vi } from 'vitest'

const fence = (language, source) => `\`\`\`${language}\n${source}\n\`\`\`\n\n`
const FLOW = 'flowchart LR\n  A[Write] --> B[Publish]'
const WRONG = 'flowchart LR\n  A[Build (fast)] --> B'
const formulasIn = (html) => [...html.matchAll(/x-tex">(.*?)<\/annotation>/gs)].map(([, tex]) => tex)

test('renders GFM, code, formulas and diagrams', async () => {
  const html = await renderMarkdown(
    `| a |\n|-|\n| ~~b~~ |\n\n- [x] $x$\n\n${fence('js', 'let a')}${fence('Mermaid title="A <plan>"', FLOW).repeat(2)}`,
  )
  for (const part of ['<td><del>b</del></td>', 'checked', 'class="katex"', '<span class="hljs-keyword">let</span>']) {
    expect(html).toContain(part)
  }
  expect(html).toContain('<figcaption>A &#x3C;plan></figcaption>')
  const ids = [...html.matchAll(/<svg[^>]* id="([^"]+)"/g)].map(([, id]) => id)
  expect(new Set(ids).size).toBe(2)
})

test.each([
  ['$5 and $10', []],
  ['$5-$10, or US$5/US$10', []],
  ['It is $5, and `$HOME` is free', []],
  ['$5 for $x_1$ and $y$', ['x_1', 'y']],
  ['\\$a$ and $b\\$c$', ['b\\$c']],
  ['$$ is the process id\n\n$$$ is dear\n\ntext', []],
  ['\\[1\\] and \\(a*b*c\\) and \\[ d \\]', ['a*b*c', 'd']],
  ['So\n$$\na\n=\n\n- b\n$$\nand $$c$$', ['a\n=\n- b', 'c']],
  ['> \\[\n> a\n> \\]\n\n- $$\n  b\n  $$', ['a', 'b']],
  ['$$\\begin{matrix}\na\n\\end{matrix}$$\n\n$$a\nb$$', ['\\begin{matrix}\na\n\\end{matrix}', 'a\nb']],
  ['$$\na\n$$ where $b$ is 1\n\n# Next', ['a', 'b']],
  ['```math\na\n```\n\n`$b$`', ['a']],
])('%j has the formulas %j', async (markdown, formulas) => {
  const html = await renderMarkdown(markdown)
  expect(formulasIn(html)).toEqual(formulas)
  expect(html).not.toContain('mermaid-press-failed')
})

test('keeps harmless HTML and drops the rest', async () => {
  const html = await renderMarkdown(
    '<details>\n\n*In*\n\n</details>\n\n<script>run()</script>\n\n<style>p{}</style>\n\n' +
      '<kbd onclick="run()" style="top:0" id="x">K</kbd> [a](javascript:run()) <iframe src="/a"></iframe>',
  )
  expect(html.replaceAll('\n', '')).toBe(
    '<details><p><em>In</em></p></details><p><kbd id="user-content-x">K</kbd> <a>a</a> </p>',
  )
})

test('the text of code, formulas, errors and fence lines stays text', async () => {
  const tag = '<img src=x onerror=run()>'
  const html = await renderMarkdown(
    `${fence('"><img', tag)}${fence('html', tag)}${fence('mermaid', tag)}$\\href{javascript:run()}{a}$ $\\text{${tag}}$`,
  )
  expect(html.replace(/"[^"]*"/g, '')).not.toMatch(/<img|<a\b/)
})

test.each([300, 3000])('text that is nested %i deep is shown as it is', async (depth) => {
  const quotes = `${'>'.repeat(depth)} a`
  expect(await renderMarkdown(quotes)).toBe(`<pre>${quotes}</pre>\n`)
  expect(await renderMarkdown('<b>'.repeat(depth))).toBe(`<pre>${'&#x3C;b>'.repeat(depth)}</pre>\n`)
})

test('a fence cannot name a file to read', async () => {
  const html = await renderMarkdown(fence('mermaid file=package.json', FLOW))
  expect(html).toContain('Publish')
  expect(html).not.toContain('devDependencies')
})

test('mermaidVersion and a fence’s version choose the Mermaid that builds', async () => {
  const sizeOf = async (language, options?) =>
    /viewBox="[^"]+"/.exec(await renderMarkdown(fence(language, FLOW), options))[0]
  const [with13, with12] = [await sizeOf('mermaid'), await sizeOf('mermaid', { mermaidVersion: 12 })]
  expect(with12).not.toBe(with13)
  expect(await sizeOf('mermaid version=12')).toBe(with12)
  expect(await sizeOf('mermaid version=13', { mermaidVersion: 12 })).toBe(with13)
})

test('fit, columnWidth and a fence’s fit lay a wide diagram out again', async () => {
  const wide = `flowchart LR\n  ${[...'ABCDEF'].map((id) => `${id}[Check the order ${id}]`).join(' --> ')}`
  const render = (options, meta = '') => renderMarkdown(fence(`mermaid ${meta}`, wide), options)
  const widthsIn = (html) => [...html.matchAll(/<svg[^>]* width="([\d.]+)"/g)].map(([, width]) => Number(width))
  const [own] = widthsIn(await render({ fit: false }))
  expect(widthsIn(await render({}))[0]).toBeLessThan(own * 0.9)
  expect(widthsIn(await render({}, 'fit=false'))).toEqual([own])
  expect(widthsIn(await render({ columnWidth: 1600 }))).toEqual([own])
  const responsive = await render({ fit: 'responsive' })
  expect(widthsIn(responsive)[1]).toBeLessThan(358)
  expect(responsive).toContain('data-narrow')
  expect(await render({ fit: false })).toContain('mermaid-press-enlarge')
})

test('links and notes find definitions in other blocks', async () => {
  const html = await renderMarkdown('[A  b] c[^n] [d]\n\n[a b]: /first\n\n[a b]: /second\n\n[^n]: Note')
  const [, target] = /<p><a href="\/first">A {2}b<\/a> c<sup><a href="#([^"]+)">n<\/a><\/sup> \[d\]<\/p>/.exec(html)
  expect(html).toContain(`id="${target}"`)
})

test.each([
  ['gfm', '~~a~~', '<p>~~a~~</p>'],
  ['math', '$a$', '<p>$a$</p>'],
  ['html', '<b>a</b>', '<p>&#x3C;b>a&#x3C;/b></p>'],
  ['highlight', fence('js', 'let a'), '<code class="language-js">let a</code>'],
  ['diagrams', fence('mermaid', 'pie'), '<code class="language-mermaid">pie</code>'],
])('%s can be turned off', async (feature, markdown, html) => {
  expect(await renderMarkdown(markdown, { [feature]: false })).toContain(html)
})

test('fix gets each failure in turn, and its answer may be fenced', async () => {
  const fix = vi.fn().mockResolvedValueOnce('still wrong').mockResolvedValueOnce(fence('mermaid', FLOW))
  expect(await renderMarkdown(fence('mermaid', WRONG), { selfCorrect: { fix, maxRetries: 3 } })).toContain('<svg')
  expect(fix.mock.calls).toEqual([
    [WRONG, 'mermaid', expect.stringMatching(/^Line 2: .*quotes/)],
    ['still wrong', 'mermaid', expect.any(String)],
  ])
})

test.each([
  ['is wrong too', () => '\\worse', 2],
  ['gives up', () => undefined, 1],
  ['throws', () => Promise.reject(new Error('No model')), 1],
])('the first error shows when fix %s', async (_, answer, calls) => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const fix = vi.fn(answer)
  const html = await renderMarkdown('$\\wrong$', { selfCorrect: { fix, maxRetries: 2 } })
  expect(html).toMatch(/mermaid-press-failed"><code title="[^"]*Undefined control sequence: \\wrong[^"]*">\\wrong</)
  expect(fix).toHaveBeenCalledTimes(calls)
})

test.each([
  [{ hilight: false }, '`hilight` is not an option. Did you mean `highlight`?'],
  [{ math: 'no' }, '`math` must be true or false.'],
  [{ theme: 'drak' }, 'Did you mean `dark`?'],
  [{ mermaid: { theme: '^run()' } }, 'runs no carets'],
  [{ mermaidVersion: 11 }, '"auto", 13 or 12'],
  [{ selfCorrect: {} }, '`selfCorrect.fix` must be a function.'],
  [{ selfCorrect: { fix() {}, maxRetries: 4 } }, 'must be 1, 2 or 3.'],
])('refuses %j', (options, message) => expect(renderMarkdown('', options)).rejects.toThrow(message))

test('a stream says that it needs a browser', () => {
  expect(() => createMarkdownStream({})).toThrow('In Node, use `renderMarkdown`')
})

test('keeps the escaped quotes of a title', async () => {
  const html = await renderMarkdown(`Text\n\n${fence(String.raw`mermaid title="The \"big\" one"`, FLOW)}`)
  expect(html).toContain('<figcaption>The "big" one</figcaption>')
})
