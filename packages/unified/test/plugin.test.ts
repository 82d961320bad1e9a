import rehypeShiki from '@shikijs/rehype'
import rehypeParse from 'rehype-parse'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { expect, test } from 'vitest'
import { rehypeMermaidPre } from '../src/index.ts'

const shiki = (options = {}) => [rehypeShiki, { theme: 'nord', langs: ['js', 'mermaid'], ...options }]
const run = (markdown, plugins = [rehypeMermaidPre]) =>
  unified().use(remarkParse).use(remarkRehype).use(plugins).use(rehypeStringify).process(markdown)

const SOURCE = 'graph TD\n\n  A["a < b &amp; {c}"] --> B  '
const PRE = '<pre class="mermaid">graph TD\n\n  A["a &#x3C; b &#x26;amp; {c}"] --> B  </pre>'
const POST = `\`\`\`mermaid title="x"\n${SOURCE}\n\`\`\`\n\n\`\`\`js\nlet a\n\`\`\`\n`

test('keeps the exact source, and Shiki still highlights the other fences', async () => {
  const html = String(await run(POST, [rehypeMermaidPre, shiki()]))
  expect(html).toContain(PRE)
  expect(html.match(/class="shiki/g)).toHaveLength(1)
})

test.each([
  ['tildes', '~~~mermaid\npie\n~~~'],
  ['capitals', '```Mermaid\npie\n```'],
  ['a list', '1. Step\n\n   ```mermaid\n   pie\n   ```'],
  ['a quote', '> ```mermaid\n> pie\n> ```'],
])('finds a fence with %s', async (_, markdown) => {
  expect(String(await run(markdown))).toContain('<pre class="mermaid">pie</pre>')
})

test('leaves a fence that is quoted in a longer one as text', async () => {
  const file = await run('````js\n```mermaid\npie\n```\n````', [shiki(), rehypeMermaidPre])
  expect(String(file)).not.toContain('class="mermaid"')
  expect(file.messages).toEqual([])
})

test('takes code.mermaid from HTML, and leaves inline code alone', async () => {
  const html = '<pre id="a"><code class="mermaid">pie</code></pre><code class="mermaid">x</code>'
  const file = await unified()
    .use(rehypeParse, { fragment: true })
    .use(rehypeMermaidPre)
    .use(rehypeStringify)
    .process(html)
  expect(String(file)).toBe('<pre class="mermaid" id="a">pie</pre><code class="mermaid">x</code>')
})

test.each([{}, { addLanguageClass: true }])('recovers the source after Shiki with %j', async (options) => {
  const file = await run(POST, [shiki(options), rehypeMermaidPre])
  expect(String(file)).toContain(PRE)
  expect(String(file).match(/class="shiki/g)).toHaveLength(1)
  expect(file.messages).toEqual([])
})

test('says that the order is wrong when the highlighter has changed the text', async () => {
  const lineNumbers = { line: (node, line) => void node.children.unshift({ type: 'text', value: `${line} ` }) }
  const { messages } = await run(`Text\n\n${POST}`, [shiki({ transformers: [lineNumbers] }), rehypeMermaidPre])
  expect(messages).toMatchObject([{ line: 3, ruleId: 'plugin-order', reason: expect.stringMatching(/wrong order/) }])
})

test.each([
  ['text mermaid', {}],
  ['mermaid text', {}],
  ['js mermaid text mermaid', {}],
  ['text mermaid', { addLanguageClass: true }],
  ['mermaid text', { addLanguageClass: true }],
  ['unknown mermaid unknown', {}],
])('after Shiki, takes only the Mermaid fences of "%s" with the same text, with %j', async (languages, options) => {
  const names = languages.split(' ')
  const markdown = names.map((name) => `~~~${name}\npie\n~~~\n`).join('\n')
  const file = await run(markdown, [shiki(options), rehypeMermaidPre])
  const isDiagram = String(file)
    .match(/<pre[^>]*>/g)
    .map((tag) => tag === '<pre class="mermaid">')
  expect([isDiagram, file.messages]).toEqual([names.map((name) => name === 'mermaid'), []])
})
