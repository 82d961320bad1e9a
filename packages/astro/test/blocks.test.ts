import { expect, test } from 'vitest'
import { enhanceCode, unfinishedBlocks } from '../src/components/enhance.ts'

test.each([
  '<!-- <pre class="mermaid">A</pre> -->',
  '<script>"<pre class=mermaid>A</pre>"</script>',
  '<div class="mermaid-press-code"><pre class="mermaid">A</pre></div>',
  '<div class="expressive-code"><pre data-language="mermaid">A</pre></div>',
  '<figure class="mermaid-press"><pre class="mermaid">A</pre></figure>',
])('passes over %s', (html) => {
  expect(unfinishedBlocks(html)).toEqual([])
})

test('a language’s name stays text in its label', () => {
  const { html } = enhanceCode('<pre data-lang="&lt;b>&amp;">A</pre>', { languageLabel: true, copyButton: false }, '')
  expect(html).toContain('<span>&#x3C;b>&#x26;</span>')
})
