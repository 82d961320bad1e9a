import { applyEdits, findBlocks } from '@mermaid-press/host'
import { expect, test } from 'vitest'

const SOURCE = 'graph LR\n  A["1 < 2<br>&amp; so"] --> B'
const ESCAPED = SOURCE.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
const [FIRST, SECOND] = ESCAPED.split('\n')

function read(markup: string) {
  const html = `<div class="post"><p>Before</p>${markup}<p>After</p></div>`
  const blocks = findBlocks(html).filter(({ isMermaid }) => isMermaid)
  return blocks.map(({ start, end, source }) => ({ markup: html.slice(start, end), source }))
}

test.each([
  ['MkDocs and Jekyll', `<pre><code class="language-mermaid">${ESCAPED}\n</code></pre>`],
  ['Material', `<pre class="mermaid"><code>${ESCAPED}</code></pre>`],
  ['superfences’ div', `<div class="mermaid">${ESCAPED}</div>`],
  ['old Python-Markdown', `<pre><code class="mermaid">${ESCAPED}\n</code></pre>`],
  ['Hugo', `<pre tabindex="0"><code class="language-mermaid" data-lang="mermaid">${ESCAPED}\n</code></pre>`],
  ['Hugo’s render hook', `<pre class="mermaid">\n${ESCAPED}\n</pre>`],
  [
    'Hugo’s line numbers',
    `<div class="highlight"><div class="chroma"><table class="lntable"><tr><td><pre><code><span class="lnt">1\n</span><span class="lnt">2\n</span></code></pre></td><td><pre><code data-lang="mermaid"><span class="line">${FIRST}\n</span><span class="line">${SECOND}\n</span></code></pre></td></tr></table></div></div>`,
  ],
  [
    'Rouge',
    `<div class="language-mermaid highlighter-rouge"><div class="highlight"><pre class="highlight"><code>${ESCAPED}\n</code></pre></div></div>`,
  ],
  [
    'Eleventy’s Prism',
    `<pre class="language-mermaid"><code class="language-mermaid"><span class="token">${FIRST}</span><br>${SECOND}</code></pre>`,
  ],
  ['a minifier', `<PRE class=mermaid>${ESCAPED.replaceAll('&gt;', '>')}</PRE>`],
  ['a hand, with an indent', `<div class="mermaid">\r\n    ${FIRST}\r\n    ${SECOND}\r\n  </div>`],
])('reads the markup of %s', (_, markup) => {
  expect(read(markup)).toEqual([{ markup, source: SOURCE }])
})

test.each([
  'classDiagram\n  A <|-- B\n  class A {\n    <<Interface>>\n  }',
  'graph LR\n  A[One<br/>Two <b>bold</b>] <--> B[<div>x</div>]',
  'sequenceDiagram\n  A->>B: if a<b',
  'sequenceDiagram\n  A->>B: <title> and <!-- and <script>',
])('reads unescaped text as it was typed, and finds the next block: %j', (source) => {
  const forms = [`<div class="mermaid">${source}</div>`, `<pre class="mermaid"><code>${source}</code></pre>`]
  expect(read(forms.join('<p>Between</p>'))).toEqual(forms.map((markup) => ({ markup, source })))
})

test('drops the closing tag that mermaid2 adds for an annotation', () => {
  const [{ source }] = read('<div class="mermaid">classDiagram\n  &lt;<service>&gt; A\n</service></div>')
  expect(source).toBe('classDiagram\n  <<service>> A')
})

test('takes only the code from a box of the site’s own that is called highlight', () => {
  const markup = '<pre><code class="language-mermaid">pie</code></pre>'
  expect(read(`<div class="highlight"><p>Keep this</p>${markup}</div>`)).toEqual([{ markup, source: 'pie' }])
})

test.each([
  '<!-- <div class="mermaid">pie</div> -->',
  `<script>const html = '<div class="mermaid">pie</div>'</script>`,
  '<textarea><pre class="mermaid">pie</pre></textarea>',
  '<pre><code>&lt;div class="mermaid"&gt;pie&lt;/div&gt;</code></pre>',
  '<div class="mermaid"><svg></svg></div>',
  '<div class="mermaid"></div>',
  '<section><pre class="mermaid">pie<h2>Never closed</h2></section>',
  '<figure class="mermaid-press"><pre class="mermaid">pie</pre></figure>',
])('leaves %s', (markup) => {
  expect(read(markup)).toEqual([])
})

test.each([
  ['<pre><code class="language-mermaid">A --&gt; B &amp;amp;</code></pre>', 'A --> B &amp;'],
  ["<PRE CLASS='x mermaid'>A[one<br>two]</PRE >", 'A[one<br>two]'],
  ['<div class="mermaid"><div>A</div></div>', 'A'],
  ['<pre data-language="mermaid"><code><span>A</span>\n<span>B</span></code></pre>', 'A\nB'],
  ['<pre><code class="lang-mermaid">A<br>B</code></pre>', 'A\nB'],
  ['<pre class="mermaid"><code>A</pre>', 'A'],
  ['<div class="mermaid">A <<choice>></div>', 'A <<choice>>'],
  ['<pre class="mermaid">A <!-- a<b <title></pre>', 'A <!-- a<b <title>'],
  ['<pre class="mermaid">A: a<b</pre>', 'A: a<b'],
  ['<pre><code class="language-mermaid">A</code></pre >', 'A'],
])('reads %s, and replaces just that', (block, text) => {
  const html = `<p>é 😀<img src=a>${block}<hr>`
  const blocks = findBlocks(html)
  expect(blocks).toMatchObject([{ source: text }])
  expect(applyEdits(html, [{ ...blocks[0], text: '$&' }])).toBe('<p>é 😀<img src=a>$&<hr>')
})

test.each([
  ['<div><pre class="mermaid">A</div><p>After</p>', '<div>…</div><p>After</p>'],
  ['<div><pre><code class="language-mermaid">A</div><p>After</p>', '<div>…</div><p>After</p>'],
  ['<p>Before</p><pre class="mermaid">A', '<p>Before</p>…'],
  ['<pre class="mermaid"><code>A</code>', '…'],
])('loses nothing round the unclosed block in %s', (html, replaced) => {
  expect(applyEdits(html, [{ ...findBlocks(html, { isFragment: true })[0], text: '…' }])).toBe(replaced)
})

test.each(['<pre class="mermaid">pie</pre ', '<pre><code>pie</code></pre '])('reads to the end of %j', (html) => {
  expect(findBlocks(`<p>${html}`, { isFragment: true })).toMatchObject([{ start: 3, end: html.length + 3 }])
})
