import { expect, test } from 'vitest'
import { diagramBlocks, replaceBlocks } from '../src/components/blocks.ts'
import { enhanceCode } from '../src/components/enhance.ts'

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
  const blocks = diagramBlocks(html)
  expect(blocks).toMatchObject([{ source: text }])
  expect(replaceBlocks(html, blocks, ['$&'])).toBe('<p>é 😀<img src=a>$&<hr>')
})

test.each([
  ['<div><pre class="mermaid">A</div><p>After</p>', '<div>…</div><p>After</p>'],
  ['<div><pre><code class="language-mermaid">A</div><p>After</p>', '<div>…</div><p>After</p>'],
  ['<p>Before</p><pre class="mermaid">A', '<p>Before</p>…'],
  ['<pre class="mermaid"><code>A</code>', '…'],
])('loses nothing round the unclosed block in %s', (html, replaced) => {
  expect(replaceBlocks(html, diagramBlocks(html), ['…'])).toBe(replaced)
})

test.each([
  '<!-- <pre class="mermaid">A</pre> -->',
  '<script>"<pre class=mermaid>A</pre>"</script>',
  '<div class="mermaid-press-code"><pre class="mermaid">A</pre></div>',
  '<div class="expressive-code"><pre data-language="mermaid">A</pre></div>',
  '<figure class="mermaid-press"><pre class="mermaid">A</pre></figure>',
])('passes over %s', (html) => {
  expect(diagramBlocks(html)).toEqual([])
})

test('a language’s name stays text in its label', () => {
  const { html } = enhanceCode('<pre data-lang="&lt;b>&amp;">A</pre>', { languageLabel: true, copyButton: false }, '')
  expect(html).toContain('<span>&lt;b>&amp;</span>')
})
