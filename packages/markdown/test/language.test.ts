import { createRenderer } from '@mermaid-press/renderer'
import rehypeParse from 'rehype-parse'
import rehypeStringify from 'rehype-stringify'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'
import { rehypeMermaid } from '../../unified/src/index.ts'
import { fence, PIPELINES } from './pipeline.ts'

const FLOW = 'flowchart LR\n  A -->|x| B\n  C'
const WIDE = `flowchart LR\n  ${[...'ABCDEFGHIJKL'].join(' --> ')}`
const ENGLISH = ['Flowchart', 'A to B: x. Also C.']
const NEUTRAL = ['A, B, C', 'A → B: x. C.']
const cache = new Map()

const spoken = (html) => /<svg[^>]*aria-label="(.*?)".*?<desc.*?>(.*?)</s.exec(String(html))?.slice(1)

describe.each(PIPELINES)('%s', (_name, pipeline) => {
  const run = (markdown, options) => pipeline({ cache, ...options }).process(markdown)

  test.each([
    ['nothing', '', ENGLISH],
    ['English prose', 'This is the way to the café, or 咖啡馆, that we take.', ENGLISH],
    ['Chinese prose with Latin names', '我们使用 Kubernetes 和 GitHub Actions 部署服务。', NEUTRAL],
    ['German prose', 'Der Dienst wird mit einem Befehl gestartet.', NEUTRAL],
    [
      'Russian prose and English code',
      'Запустите это.\n\n```sh\n# This is the way to start it, and it is all\n```',
      NEUTRAL,
    ],
    ['front matter that names French', '---\nlang: "fr-CA"\n---\n\nThis is not yet translated.', NEUTRAL],
    ['front matter that names English', '---\nlang: en-GB\n---\n\n这是例子。', ENGLISH],
  ])('a page with %s is described in its own terms', async (_page, before, words) => {
    expect(spoken(await run(`${before}\n\n${fence(FLOW)}`))).toEqual(words)
  })

  test('the control has the site’s words for the language, or else no English ones', async () => {
    const labelIn = async (lang, viewerLabels) =>
      /<input[^>]*aria-label="(.*?)"/.exec(await run(`---\nlang: ${lang}\n---\n\n${fence(WIDE)}`, { viewerLabels }))[1]
    const portuguese = { pt: { actualSize: 'Tamanho real' }, 'pt-BR': { fit: 'Ajustar' } }
    expect(await labelIn('en', portuguese)).toBe('Actual size')
    expect(await labelIn('pt-BR', portuguese)).toBe('Tamanho real')
    expect(await labelIn('zh', portuguese)).toBe('1:1')
    expect(await labelIn('zh', { actualSize: '放大' })).toBe('放大')
  })
})

test('a whole HTML page goes by its `lang`', async () => {
  const processor = unified().use(rehypeParse).use(rehypeMermaid, { cache }).use(rehypeStringify)
  const html = `<html lang="ja"><p>This is the text.</p><pre class="mermaid">${FLOW}</pre>`
  expect(spoken(await processor.process(html))).toEqual(NEUTRAL)
})

test.each([13, 12])('with no page, Mermaid %i goes by the diagram’s own words', async (mermaidVersion) => {
  const { render } = createRenderer({ cache, mermaidVersion })
  const said = async (source) => spoken((await render(source)).svg)
  expect(await said(FLOW)).toEqual(ENGLISH)
  expect(await said('stateDiagram-v2\n  [*] --> 等待\n  等待 --> [*]')).toEqual(['等待', '● → 等待. 等待 → ◉.'])
  expect(await said('---\ntitle: 发布历史\n---\ngitGraph\n  commit id: "开始"')).toEqual(['发布历史', 'main: 开始.'])
})
