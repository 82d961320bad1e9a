import { symlinkSync } from 'node:fs'
import path from 'node:path'
import { VFile } from 'vfile'
import { describe, expect, test } from 'vitest'
import { scratchFolder } from '../../../test/support/scratch.ts'
import { fence, PIPELINES } from './pipeline.ts'

describe.each(PIPELINES)('%s', (_, pipeline) => {
  const run = (file, options = {}) => pipeline({ render: 'client', ...options }).process(file)

  test('puts the diagram, then its caption, in a figure that keeps the source', async () => {
    const html = String(await run(fence('pie\n"a<b": 1', 'title="<b>Share</b>" alt="One slice"')))
    expect(html).toContain('<figure class="mermaid-press" data-source="pie\n&#x22;a<b&#x22;: 1" data-alt="One slice">')
    expect(html).toContain('pie\n"a&#x3C;b": 1</pre></div><figcaption>&#x3C;b>Share&#x3C;/b></figcaption></figure>')
  })

  test.each([
    [String.raw`title="The \"big\" one" alt="It's \"it\""`, 'The "big" one'],
    [String.raw`title='It\'s "big"'`, `It's "big"`],
    [String.raw`title="x=\"1\" &amp; &quot;y&quot; a\_b"`, 'x="1" &#x26; "y" a_b'],
    [String.raw`title="The \\"big\\" one"`, 'The "big" one'],
    [String.raw`title=\"Two words\"`, 'Two words'],
    [String.raw`title=It\'s`, "It's"],
  ])('gives the whole caption of %s', async (meta, caption) => {
    const quoted = `Text\n\n${fence('pie', meta).replace(/^(?=.)/gm, '> ')}`
    for (const text of [fence('pie', meta), quoted.replaceAll('\n', '\r\n')]) {
      expect(String(await run(text))).toContain(`<figcaption>${caption}</figcaption>`)
    }
  })

  test('adds the loader once, and only to a page with a diagram', async () => {
    const scripts = async (markdown) => String(await run(markdown)).split('<script').length - 1
    expect(await scripts(fence('pie'))).toBeGreaterThan(0)
    expect(await scripts(fence('pie') + fence('pie'))).toBe(await scripts(fence('pie')))
    expect(String(await run('Only *text*'))).toBe('<p>Only <em>text</em></p>')
  })

  test('reads a file with CRLF like a clean one', async () => {
    const markdown = fence('graph TD\n  A --> B')
    expect(String(await run(markdown.replaceAll('\n', '\r\n')))).toBe(String(await run(markdown)))
  })

  test.each([
    ['as it is', 'graph TD\n  A --> B\n'],
    ['in UTF-16 with CRLF', Buffer.from('\uFEFFgraph TD\r\n  A --> B\r\n', 'utf16le')],
    ['with its fence', '\n```mermaid\ngraph TD\n  A --> B\n```\n'],
  ])('takes file= from beside the page, saved %s', async (_, content) => {
    const cwd = scratchFolder({ 'posts/flow.mmd': content })
    const file = await run({ cwd, path: 'posts/a.md', value: fence('', 'file=./flow.mmd') })
    expect(String(file)).toContain('data-source="graph TD\n  A --> B"')
  })

  test('reports every wrong fence with its place, then fails', async () => {
    const folder = scratchFolder({ 'other.mmd': 'pie', 'site/.env': 'KEY=1' })
    symlinkSync(path.join(folder, 'other.mmd'), path.join(folder, 'site/link.mmd'))
    const metas = ['file=gone.mmd', 'file=../other.mmd', 'file=link.mmd', 'file=.env', 'viewer=maybe']
    const value = metas.map((meta) => fence('pie', meta)).join('')
    const file = new VFile({ cwd: path.join(folder, 'site'), path: 'a.md', value })
    await expect(run(file)).rejects.toThrow(/a\.md:1:1 {2}error {2}file=gone\.mmd does not exist.*a\.md:17:1/s)
    expect(file.messages.map(({ line, fatal, reason }) => [line, fatal, reason])).toEqual([
      [1, true, 'file=gone.mmd does not exist'],
      [5, true, 'file=../other.mmd is outside the project'],
      [9, true, 'file=link.mmd is outside the project'],
      [13, true, 'file=.env must be a .mmd or .mermaid file'],
      [17, true, '"viewer" cannot be "maybe". It takes: true, false'],
    ])
  })

  test("shows the error in the diagram's place and goes on under onError: 'warn'", async () => {
    const file = await run(fence('', 'file=gone.mmd') + fence('pie'), { onError: 'warn' })
    expect(String(file)).toMatch(/mermaid-press-error.*gone\.mmd does not exist.*<pre class="mermaid"/s)
    expect(file.messages).toMatchObject([{ fatal: false, source: 'mermaid-press', ruleId: 'fence' }])
  })
})
