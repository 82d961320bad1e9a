import { runInNewContext } from 'node:vm'
import { diagramData } from '@mermaid-js/examples'
import * as fc from 'fast-check'
import { parse } from 'parse5'
import { expect, test } from 'vitest'
import { resolveOptions } from '../../packages/config/src/index.ts'
import { fixDiagram } from '../../packages/diagnostics/src/index.ts'
import { shortPath } from '../../packages/drawing/src/finish/path.ts'
import { MetaError, parseMeta } from '../../packages/markdown/src/meta.ts'
import { PIPELINES } from '../../packages/markdown/test/pipeline.ts'
import { styleOf } from '../../packages/mermaid12/src/headless/index.ts'
import { page } from '../../packages/mermaid12/test/page.ts'
import { rendererFor } from '../../packages/renderer/src/index.ts'
import { dumps } from '../../src/index.ts'

const runs = (numRuns) => ({ seed: 20, numRuns })
const examples = diagramData.flatMap((type) => type.examples.map(({ code }) => code))

/** Any text, and text made of the pieces that a parser cares about. */
const textOf = (pieces) =>
  fc.oneof(
    fc.string({ unit: 'binary' }),
    fc
      .array(fc.oneof(fc.constantFrom(...pieces), fc.string({ maxLength: 3 })), { maxLength: 40, size: 'max' })
      .map((parts) => parts.join('')),
  )

test('dumps evaluates back to its input', () => {
  const escapeCarets = (_key, value) => (typeof value === 'string' && value.startsWith('^') ? `^${value}` : value)
  const property = fc.property(
    fc.jsonValue({ stringUnit: 'binary' }),
    textOf(['^', '</script>', '<!--', '\u2028', '"', '\\', '`']),
    (...value) => {
      const written = dumps(JSON.parse(JSON.stringify(value), escapeCarets))
      expect(written).not.toMatch(/<\/script|<!--/i)
      expect(JSON.stringify(runInNewContext(`(${written})`))).toBe(JSON.stringify(value))
    },
  )
  fc.assert(property, runs(300))
})

test('fence meta is read, or refused by name', () => {
  const property = fc.property(
    textOf(['title=', 'alt=', 'viewer', 'render=', '"', "'", '\\', ' ', '{', '}']),
    (text) => {
      try {
        expect(parseMeta(text)).toBeTypeOf('object')
      } catch (error) {
        expect(error).toBeInstanceOf(MetaError)
      }
    },
  )
  fc.assert(property, runs(1000))
})

test('any style sheet, selector or inline style leaves a usable style', () => {
  const pieces = [
    ...'{}()[];:,"\'\\>+~*#. ',
    '/*',
    '*/',
    'rect',
    ':not(',
    ':nth-child(',
    '@media',
    '!important',
    'var(--a)',
    '--a:',
    'url(',
  ]
  const values = [
    'font-size:',
    'font:',
    'fill:',
    'border:',
    'transform:',
    'width:',
    '1e999',
    '-1',
    '2em',
    '50%',
    'constructor',
    '__proto__',
  ]
  const css = textOf([...pieces, ...values])
  const property = fc.property(css, css, css, (sheet, selector, inline) => {
    const document = page('<svg><style></style><rect width="1" height="1"/></svg>')
    document.querySelector('style').textContent = `${selector}{fill:red}${sheet}`
    const rect = document.querySelector('rect')
    rect.setAttribute('style', inline)
    expect(styleOf(rect).get('fill')).not.toBe('')
    expect(styleOf(rect).fontSize).not.toBeNaN()
    expect(Object.keys(rect.parentElement.getBBox())).toHaveLength(4)
  })
  fc.assert(property, runs(1500))
})

test('any path data is measured, and is written as nothing but path data', () => {
  const data = textOf([...'MmLlHhVvCcSsQqTtAaZz ,.-', 'M0 0', ' 1', ' 0', ' 10 10', 'e9', 'NaN', '"', '<'])
  const property = fc.property(data, (d) => {
    const path = page('<svg><path/></svg>').querySelector('path')
    path.setAttribute('d', d)
    expect(path.getBBox().width).not.toBeLessThan(0)
    expect(shortPath(d, 2, true)).toMatch(/^[a-z\d .+-]*$/i)
  })
  fc.assert(property, runs(1500))
})

function nodesOf(node) {
  return [node, ...(node.childNodes ?? []).flatMap(nodesOf)]
}
const textIn = (node) =>
  nodesOf(node)
    .map(({ value = '' }) => value)
    .join('')

test('any text in a label, a caption or alt stays text', async () => {
  const pipeline = PIPELINES[0][1]({ cache: false })
  const hostile = fc
    .array(
      fc.constantFrom(
        ...'<>&"\'\\{}$é字',
        '</svg>',
        '</style>',
        '<script>',
        '<img src=x onerror=a>',
        '<!--',
        ']]>',
        '&lt;',
        'x',
      ),
      { minLength: 1 },
    )
    .map((parts) => `a${parts.join('')}z`)
  const build = async (text) => {
    const label = Array.from(text, (character) =>
      /\w/.test(character) ? character : `#${character.codePointAt(0)};`,
    ).join('')
    // Markdown takes one level of escapes off the meta, and we take another.
    const quoted = `"${text.replace(/["\\]/g, '\\$&')}"`.replace(/[\\&]/g, '\\$&')
    const markdown = `~~~mermaid title=${quoted} alt=${quoted}\nsequenceDiagram\n  A->>B: ${label}\n~~~`
    return nodesOf(parse(String(await pipeline.process(markdown))))
  }
  const tagsOf = (nodes) => nodes.map(({ nodeName }) => nodeName)
  const plain = tagsOf(await build('plain'))
  const property = fc.asyncProperty(hostile, async (text) => {
    const nodes = await build(text)
    expect(tagsOf(nodes)).toEqual(plain)
    const named = (name) => nodes.filter(({ nodeName }) => nodeName === name)
    expect(textIn(named('figcaption')[0])).toBe(text)
    expect(named('svg')[0].attrs).toContainEqual({ name: 'aria-label', value: text })
    expect(named('text').map(textIn)).toContain(text)
  })
  await fc.assert(property, runs(60))
})

const renderer = rendererFor(resolveOptions({ cache: false }))

test("a diagram's output does not depend on what was drawn before it", async () => {
  const first = new Map()
  for (const source of examples) first.set(source, (await renderer.draw(source)).svg)
  const settings = [
    '',
    '%%{init: {"theme": "forest", "look": "handDrawn", "fontFamily": "serif", "htmlLabels": false}}%%\n',
    '%%{init: {"wrap": true, "fontSize": 30, "layout": "dagre", "themeCSS": "text{font-size:40px}"}}%%\n',
  ]
  const property = fc.asyncProperty(
    fc.constantFrom(...diagramData),
    fc.nat(),
    fc.constantFrom(...settings),
    fc.boolean(),
    async (type, pick, setting, cut) => {
      // One of the same type is the likeliest to leave something behind, above all if it fails half way.
      const [before, source] = [pick + 1, pick].map((at) => type.examples[at % type.examples.length].code)
      const body = before.replace(/^---[\s\S]*?---\n/, '')
      await renderer.draw(setting + (cut ? `${body}\n[[{"` : body)).catch(() => {})
      expect((await renderer.draw(source)).svg).toBe(first.get(source))
    },
  )
  await fc.assert(property, { ...runs(120), endOnFailure: true })
})

test('fixing leaves a valid diagram alone', async () => {
  const label = fc
    .array(fc.constantFrom(...'()[]{}%“”– \u00a0', '->', 'end', 'word'), { minLength: 1 })
    .map((parts) => `a${parts.join('')}`)
  const flowchart = fc.tuple(label, label).map(([a, b]) => `flowchart LR\n  %% ${a}\n  a["${a}"] -->|"${b}"| b`)
  const property = fc.asyncProperty(fc.oneof(flowchart, fc.constantFrom(...examples)), async (source) => {
    await renderer.check(source)
    expect(await fixDiagram(source, renderer.check)).toBeUndefined()
  })
  await fc.assert(property, runs(150))
})
