import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { DomUtils, parseDocument } from 'htmlparser2'
import MarkdownIt from 'markdown-it'
import { expect, test, vi } from 'vitest'
import { scratchFolder } from '../../../test/support/scratch.ts'
import { fence } from '../../markdown/test/pipeline.ts'
import { markdownItMermaid } from '../src/index.ts'

const FLOW = 'flowchart LR\n  A[Write] --> B{{Publish}}'
const WRONG = 'flowchart LR\n  A[Build (fast)]'
const markdownIt = (options) => new MarkdownIt().use(markdownItMermaid, { cache: false, ...options })
const figuresIn = (html) => DomUtils.getElementsByTagName('figure', parseDocument(html))

test('`md.render` draws each fence at once, with the styles once, and leaves other code alone', () => {
  const html = markdownIt().render(
    `${fence(FLOW, 'title="The \\"big\\" one"')}> ~~~Mermaid\n> pie\n>   "A": 1\n> ~~~\n\n\`\`\`js\nlet a\n\`\`\``,
  )
  expect(figuresIn(html).map(({ attribs }) => attribs['data-source'])).toEqual([FLOW, 'pie\n  "A": 1'])
  expect(html).toMatch(/>Publish<.*<figcaption>The "big" one<.*<blockquote>.*<svg.*language-js/s)
  expect(html.match(/data-mermaid-press="figures"/g)).toHaveLength(1)
  expect(html).not.toMatch(/\{[{%#]/)
})

test('a mistake throws with its line, which counts the front matter that was cut from the file', () => {
  const body = `# Post\n\n${fence(WRONG)}`
  const file = path.join(scratchFolder({ 'post.md': `---\ntitle: Post\n---\n${body}` }), 'post.md')
  const md = markdownIt()
  expect(() => md.render(body)).toThrow(/<input>:5:11 {2}error.*A\[Build/s)
  expect(() => md.render(body, { path: file })).toThrow(/post\.md:8:11 {2}error/)
  expect(md.render(fence(FLOW))).toContain('<svg')
})

test('with `onError: warn`, a mistake is printed and shown in its place', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  expect(markdownIt({ onError: 'warn' }).render(fence(WRONG))).toContain('mermaid-press-error')
  expect(warn.mock.calls).toEqual([[expect.stringContaining('<input>:3:11  error')]])
  warn.mockRestore()
})

test('two instances keep their own options, and `file=` counts from the page', () => {
  const folder = scratchFolder({ 'flow.mmd': FLOW })
  const [forest, client] = [markdownIt({ theme: 'forest' }), markdownIt({ render: 'client' })]
  const render = (md) => md.render(fence('', 'file=flow.mmd'), { path: path.join(folder, 'post.md') })
  expect(render(forest)).toContain('#cde498')
  expect(render(client)).toMatch(/<script.*<pre class="mermaid"/s)
  expect(render(client).match(/.{0,20}\{[{%#].{0,20}/g)).toBeNull()
  expect(render(forest)).toContain('#cde498')
})

test('wrong options are errors that name them', () => {
  expect(() => markdownIt({ theme: 'ocaen' })).toThrow(/Did you mean `ocean`/)
  expect(() => markdownIt({ cache: new Map() }).render(fence(FLOW))).toThrow(/`cache` is a store/)
  expect(() => markdownIt({ output: 'file' }).render(fence(FLOW))).toThrow(/`assets` is not set/)
})

test('the documentation’s script runs against the built package, and ends by itself', () => {
  const [, code] = /```js\n(.*?)```/s.exec(readFileSync('docs/markdown-it.md', 'utf8'))
  const post = path.join(scratchFolder({ 'post.md': fence(FLOW) }), 'post.md')
  const script = code.replaceAll("'post.md'", JSON.stringify(post))
  expect(String(execFileSync(process.execPath, ['--input-type=module', '-e', script], { timeout: 60_000 }))).toContain(
    '>Publish<',
  )
})
