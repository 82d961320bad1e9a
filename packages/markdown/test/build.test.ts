import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { diagramData } from '@mermaid-js/examples'
import { resolveOptions } from '@mermaid-press/config'
import { CAPTION_CSS, FIGURE_CSS } from '@mermaid-press/figure'
import { rendererFor } from '@mermaid-press/renderer'
import { toHtml } from 'hast-util-to-html'
import rehypeParse from 'rehype-parse'
import { unified } from 'unified'
import { VFile } from 'vfile'
import { describe, expect, test } from 'vitest'
import { scratchFolder } from '../../../test/support/scratch.ts'
import { drawFigures, formatProblem } from '../src/index.ts'
import { parseSvg } from '../src/svg-tree.ts'
import { fence, PIPELINES } from './pipeline.ts'

const FLOW = 'flowchart LR\n  A[Write] --> B[Publish]'
const MATH = 'flowchart LR\n  A["$$x^2$$"]'
const CALLBACK = `${FLOW}\n  click A call open()`
const WRONG = ['flowchart LR', '  A --> B', '  B[Build (fast)] --> C']
const cache = new Map()

const idsIn = (html) => [...String(html).matchAll(/ id="([^"]+)"/g)].map(([, id]) => id)
const asBrowserReads = (html) => toHtml(unified().use(rehypeParse, { fragment: true }).parse(html))

describe.each(PIPELINES)('%s', (_, pipeline) => {
  const run = (file, options = {}) => pipeline({ cache, ...options }).process(file)
  const failing = async (given, options) => {
    const file = new VFile(given)
    const error = await run(file, options).then(
      () => expect.unreachable(),
      (thrown) => thrown,
    )
    return { error, messages: file.messages }
  }

  test('builds by default: the page gets the SVG and the figure’s CSS, and no script', async () => {
    const file = await run(fence(FLOW, 'title="Steps" alt="Two steps"'))
    expect(String(file)).toMatch(
      /tabindex="0" role="group" aria-label="Two steps"><svg.*<\/svg><\/div><figcaption>Steps/s,
    )
    expect(String(file)).toContain(`<style data-mermaid-press="figures">${FIGURE_CSS}${CAPTION_CSS}</style>`)
    expect(String(file)).not.toContain('<script')
    expect(file.messages).toEqual([])
  })

  test('repeats no id within a page or between posts, and keeps them from checkout to checkout', async () => {
    const post = async (cwd, name) => String(await run({ cwd, path: name, value: fence(FLOW) + fence(FLOW) }))
    const html = (await post('/one', 'a.md')) + (await post('/one', 'b.md')) + (await run(fence(FLOW)))
    const ids = idsIn(html + (await run(`Other\n\n${fence(FLOW)}`)))
    expect(ids.length).toBeGreaterThan(6)
    expect(new Set(ids).size).toBe(ids.length)
    const references = [...html.matchAll(/url\(#([^)]+)\)/g)].map(([, id]) => id)
    expect(ids).toEqual(expect.arrayContaining(references))
    expect(await post('/two/deeper', 'a.md')).toBe(await post('/one', 'a.md'))
  })

  test('sends to the client only what needs it, and says which and why', async () => {
    const file = await run(fence(FLOW) + fence(MATH, 'version=12') + fence(FLOW, 'render=client'))
    expect(
      String(file)
        .match(/<svg |<pre class="mermaid"/g)
        .slice(-3),
    ).toEqual(['<svg ', '<pre class="mermaid"', '<pre class="mermaid"'])
    expect(String(file)).toContain('data-mermaid-press="loader"')
    expect(file.messages).toMatchObject([
      { line: 6, fatal: undefined, ruleId: 'route', reason: expect.stringMatching(/reader's browser.*math/i) },
    ])
  })

  test('sends a diagram with a callback to the client, and says if the callback cannot run', async () => {
    const value = fence(CALLBACK) + fence(`${FLOW}\n  click A open`)
    const reasons = async (options) => (await run(value, options)).messages.map(({ reason }) => reason)
    expect(await reasons({})).toEqual([expect.stringMatching(/click callback, which runs only if.*"loose"/)])
    const loose = await reasons({ mermaid: { securityLevel: 'loose' } })
    expect(loose).toEqual(Array(2).fill("This diagram needs the reader's browser: it has a click callback"))
  })

  test('finds the mistake in a diagram with a callback when the site is built', async () => {
    const { messages } = await failing({ value: fence([...WRONG, '  click A call open()'].join('\n')) })
    expect(messages).toMatchObject([{ fatal: true, ruleId: 'diagram', line: 4 }])
  })

  test('fails once on a font that cannot be read, and blames no diagram', async () => {
    const files = [path.join(scratchFolder({ 'own.woff2': 'Not a font' }), 'own.woff2')]
    const options = { font: { family: 'Own', files }, onError: 'warn' }
    const { error, messages } = await failing({ value: fence(FLOW) + fence('pie') }, options)
    expect(error.message).toMatch(/^mermaid-press: `font.files`: [^\n]*own\.woff2 cannot be read[^\n]*$/)
    expect(messages).toEqual([])
  })

  test('sends every diagram to the client when the site has a caret', async () => {
    const file = await run(fence(FLOW), { mermaid: { fontFamily: '^font' } })
    expect(String(file)).toContain('<pre class="mermaid"')
    expect(file.messages[0].reason).toContain('`fontFamily` setting is JavaScript')
  })

  test.each([
    [fence(MATH), { render: 'build', mermaidVersion: 12 }],
    [fence(CALLBACK), { render: 'build' }],
    [fence(MATH, 'render=build version=12'), { render: 'client' }],
    [fence(FLOW, 'render=build'), { client: { version: '11.4.1' } }],
  ])('fails on what cannot be built when told to build: %j %j', async (value, options) => {
    const { messages } = await failing({ value }, options)
    expect(messages).toMatchObject([{ fatal: true, ruleId: 'route', line: 1 }])
  })

  test('passes on the engine’s warnings at their line', async () => {
    const file = await run(`Text\n\n${fence('flowchart LR\n  A@{ icon: "absent:dot" }')}`)
    expect(file.messages).toMatchObject([
      { line: 5, column: 14, fatal: false, reason: expect.stringContaining('@iconify-json/absent') },
    ])
    const laidOut = await run(fence(`---\nconfig:\n  layout: absent\n---\n${FLOW}`))
    expect(laidOut.messages).toMatchObject([{ line: 4, fatal: false, reason: expect.stringContaining('"absent"') }])
  })

  test('reports each mistake where it stands in the file, however the fence is nested', async () => {
    const nested = (first, rest) => ['```mermaid', ...WRONG, '```'].map((line, index) => (index ? rest : first) + line)
    const blocks = [nested('', ''), nested('  ', '  '), nested('> ', '> '), nested('1. ', '   '), nested('-\t', '\t')]
    const lines = [...blocks, nested('> - ', '>   ')].flatMap((block) => [...block, '', 'Text', ''])
    const { error, messages } = await failing({ path: 'a.md', value: lines.join('\r\n') })

    const within = messages[0].column - 1
    const expected = lines.flatMap((line, index) =>
      line.includes('(fast)') ? [[index + 1, line.length - WRONG[2].length + within + 1]] : [],
    )
    expect(messages.map(({ line, column }) => [line, column])).toEqual(expected)
    for (const [line, column] of expected) {
      expect(error.message).toContain(`a.md:${line}:${column}  error`)
      expect(error.message).toContain(`${line} | ${lines[line - 1]}`)
    }
  })

  test('reports a mistake in the file that file= names', async () => {
    const cwd = scratchFolder({ 'flow.mmd': `\n${fence(WRONG.join('\n'))}` })
    const { error, messages } = await failing({ cwd, path: 'a.md', value: fence('', 'file=flow.mmd') })
    expect(messages).toMatchObject([{ file: 'flow.mmd', line: 5 }])
    expect(error.message).toMatch(/^flow\.mmd:5:\d+ {2}error.*5 \| {3}B\[Build/s)
  })

  test("shows the error in its place and draws the rest under onError: 'warn', with no script", async () => {
    const file = await run(fence(WRONG.join('\n')) + fence(FLOW), { onError: 'warn' })
    expect(String(file)).toMatch(/mermaid-press-error".*:4:\d+ {2}error.*<svg/s)
    expect(String(file)).not.toContain('<script')
    expect(file.messages).toMatchObject([{ fatal: false, line: 4 }])
  })

  test("output: 'file' links a file for each mode, with a size and alt text", async () => {
    const dir = scratchFolder()
    const html = String(
      await run(fence(FLOW, 'alt="Two steps"') + fence(FLOW, 'alt="Two steps"'), {
        output: 'file',
        assets: { dir, url: '/a' },
      }),
    )
    expect(html).toMatch(/<img src="\/a\/diagram-\w+\.svg" alt="Two steps[^"]*" width="\d+" height="\d+">/)
    expect(html).not.toMatch(/<style|<script| style=/)
    const names = readdirSync(dir)
    expect(names.map((name) => path.extname(name))).toEqual(['.svg', '.svg', '.css'])
    for (const name of names) expect(html).toContain(`/a/${name}`)
    expect(readFileSync(path.join(dir, names[0]), 'utf8')).toContain('Publish')
  })

  test("output: 'file' says that it needs assets", async () => {
    await expect(run(fence(FLOW), { output: 'file' })).rejects.toThrow('`output` is "file", but `assets` is not set')
  })
})

test('a figure is the same as HTML and as hast, which holds no raw node', async () => {
  const sources = [
    FLOW,
    'sequenceDiagram\n  A->>B: 1 < 2 & "3"',
    'flowchart LR\n  A["<table><tr><td>a<br>b</td></tr></table>"]',
  ]
  const fences = sources.map((source) => ({ source, meta: 'title="<b>"', line: 1, column: 1 }))
  const { figures } = await drawFigures(fences, { path: undefined, text: '', root: '/' }, resolveOptions({ cache }))
  expect(figures.map(({ kind }) => kind)).toEqual(['inline', 'inline', 'inline'])
  for (const figure of figures) {
    expect(JSON.stringify(figure.toHast())).not.toContain('"raw"')
    expect(asBrowserReads(toHtml(figure.toHast()))).toBe(asBrowserReads(figure.toHtml()))
  }
})

test('a host that works in strings gets figures, resources and the text to fail with', async () => {
  const text = fence(FLOW) + fence(MATH) + fence(WRONG.join('\n'))
  const fences = [FLOW, MATH, WRONG.join('\n')].map((source, index) => ({
    source,
    meta: '',
    line: 1 + index * 5,
    column: 1,
  }))
  const page = { path: '/site/a.md', text, root: '/site' }
  const { figures, resources, problems } = await drawFigures(
    fences,
    page,
    resolveOptions({ cache, mermaidVersion: 12 }),
  )
  expect(figures.map((figure) => figure.toHtml())).toEqual(
    ['<svg ', '<pre class="mermaid"', 'mermaid-press-error'].map((part) => expect.stringContaining(part)),
  )
  expect(toHtml(resources)).toMatch(/<style.*<script/s)
  expect(
    formatProblem(
      problems.find(({ severity }) => severity === 'error'),
      page.root,
    ),
  ).toMatch(/^a\.md:14:\d+ {2}error/)
})

test('an SVG comes through the tree as a browser would have read it', async () => {
  const odd = `flowchart LR\n  A["a & b > 'c' #quot;<br>d\u00a0e"] --> B["<table><tr><td>x</td></tr></table>"]\n  click A "/a?b&c"`
  const renderer = rendererFor(resolveOptions({ cache }))
  for (const source of [odd, ...diagramData.flatMap(({ examples }) => examples[0].code)]) {
    const { svg } = await renderer.draw(source, { alt: '"<&>"' })
    expect(asBrowserReads(toHtml(parseSvg(svg))), source).toBe(asBrowserReads(svg))
  }
})

test('text in an SVG’s style stays text in the page', () => {
  const html = toHtml(parseSvg('<svg><style>a&gt;b{content:"&lt;/style&gt;&lt;img&gt;"}</style></svg>'))
  expect(html).toBe('<svg><style>a>b{content:"\\3c /style>\\3c img>"}</style></svg>')
})

test('a mistake in HTML, whose lines are not the source’s, is reported at its block', async () => {
  const fences = [{ source: WRONG.join('\n'), meta: '', line: 2, column: 3 }]
  const { problems } = await drawFigures(
    fences,
    { path: '/a.html', text: '<p>\n  <pre>', root: '/' },
    resolveOptions({ cache }),
  )
  expect(problems).toMatchObject([{ line: 2, column: 3, message: expect.stringContaining('(line 3 of the diagram)') }])
})
