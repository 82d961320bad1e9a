import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import path from 'node:path'
import { DomUtils, parseDocument } from 'htmlparser2'
import { beforeAll, expect, test } from 'vitest'
import { astroProject, bareSite, componentPage as page } from './project.ts'

const SOURCE = '---\ntitle: Two\n---\nflowchart LR\n  A["x < y &amp; z<br>two"] --> B{Sure?}'
const RAW = 'classDiagram\n  class Shape {\n    <<interface>>\n  }'
const CHOICE = 'stateDiagram-v2\n  state Ready <<choice>>\n  [*] --> Ready'
const BLOCK = '<pre><code class="language-mermaid">flowchart LR\n  A --&gt; B\n</code></pre>'
const CODE = '<pre><code class="language-js">a &lt; b</code></pre>'
const withHtml = (body: string) => page(body, `const html = ${JSON.stringify(`<P id=a>Before${BLOCK}${CODE}`)}`)

const site = astroProject('astro', {
  ...bareSite({ onError: 'warn' }),
  'src/pages/diagram.astro': page(
    `<MermaidDiagram source={source} title={'Say "hi" \\\\ <b>'} alt="Its name" />
    <MermaidDiagram>{source}</MermaidDiagram>
    <MermaidDiagram source={source} render="client" />
    <MermaidDiagram is:raw>\n${RAW.replace(/^/gm, '      ')}\n    </MermaidDiagram>`,
    `const source = ${JSON.stringify(SOURCE)}`,
  ),
  'src/pages/wrong.astro': page('<MermaidDiagram source={"flowchart LR\\n  A[Build (fast)]"} />'),
  'src/pages/computed.astro': page('<MermaidDiagram source={["flowchart LR", "  A[Join (fast)]"].join("\\n")} />'),
  'src/Layout.astro': page(
    [
      '<MermaidDiagram>{`',
      '  flowchart LR',
      '    A --> B[Lay (out)]',
      '`}</MermaidDiagram>',
      '<MermaidWrapper><pre class="mermaid">pie</pre><pre class="mermaid">',
      'flowchart LR',
      '  A --&gt; B[Wrap (up)]',
      '</pre></MermaidWrapper>',
    ].join('\n'),
  ),
  'src/pages/one.astro': page('<Layout />', "import Layout from '../Layout.astro'"),
  'src/pages/two.astro': page('<Layout />', "import Layout from '../Layout.astro'"),
  'src/pages/wrapper.astro': withHtml('<MermaidWrapper html={html} />'),
  'src/pages/unescaped.astro': page(
    '<MermaidWrapper html={html} />',
    `const html = ${JSON.stringify(`<pre class="mermaid">${RAW}</pre><div class="mermaid">${CHOICE}</div><p>After</p>`)}`,
  ),
  'src/pages/nested.astro': withHtml('<ContentEnhancer><ContentEnhancer html={html} /></ContentEnhancer>'),
  'src/pages/no-diagrams.astro': withHtml('<ContentEnhancer html={html} diagrams={false} />'),
  'src/pages/no-label.astro': withHtml('<ContentEnhancer html={html} languageLabel={false} />'),
  'src/pages/no-button.astro': withHtml('<ContentEnhancer html={html} copyButton={false} />'),
  'src/pages/plain.astro': page('<ContentEnhancer html="<p>Text</p>" /><MermaidWrapper />'),
  'src/pages/own.svg.ts': `import { createRenderer } from 'mermaid-press'
    export const GET = async () => new Response((await createRenderer({ cache: false }).render('flowchart LR\\n  Own')).svg)`,
})
let log: string
beforeAll(async () => {
  log = await site.build()
})

const html = (name: string) => site.read(`dist/${name}/index.html`).replace('<!DOCTYPE html>', '').trim()
const all = (name: string, tag: string) => DomUtils.getElementsByTagName(tag, parseDocument(html(name)))

test('MermaidDiagram takes its exact source from a prop, an expression or raw content', () => {
  expect(all('diagram', 'figure').map(({ attribs }) => attribs['data-source'])).toEqual([SOURCE, SOURCE, SOURCE, RAW])
  expect(all('diagram', 'figcaption').map(DomUtils.textContent)).toEqual(['Say "hi" \\ <b>'])
  expect(html('diagram')).toContain('aria-label="Its name"')
  expect(new Set(all('diagram', 'svg').map(({ attribs }) => attribs.id)).size).toBe(3)
  expect(all('diagram', 'script').map(({ attribs }) => existsSync(path.join(site.dist, attribs.src)))).toEqual([true])
})

test('a mistake is named once, at its line in the template, or by page and component if it is computed', () => {
  expect(log.match(/(?<=\[mermaid-press\] ).*(?= {2}error)/g).sort()).toEqual([
    'computed/<MermaidDiagram 1>:2:10',
    'src/Layout.astro:11:19',
    'src/Layout.astro:7:17',
    'src/pages/wrong.astro:5:50',
  ])
  expect(log).toContain('7 |     A --> B[Lay (out)]')
  expect(html('wrong')).toContain('src/pages/wrong.astro:5:50')
})

test('MermaidWrapper changes nothing but the Mermaid blocks', () => {
  expect(html('wrapper').replace(/<style data-mermaid-press.*<\/svg><\/div><\/figure>/s, '…')).toBe(
    `<P id=a>Before…${CODE}`,
  )
})

test('MermaidWrapper reads an unescaped annotation as it was typed', () => {
  expect(all('unescaped', 'figure').map(({ attribs }) => attribs['data-source'])).toEqual([RAW, CHOICE])
  expect(html('unescaped')).toContain('«interface»')
  expect(html('unescaped')).toMatch(/<\/figure><p>After<\/p>$/)
})

test.each([
  ['nested', 1, ['js'], 1],
  ['no-diagrams', 0, ['mermaid', 'js'], 2],
  ['no-label', 1, [], 1],
  ['no-button', 1, ['js'], 0],
])('ContentEnhancer, %s: %i diagrams, labels %j, %i buttons', (name, diagrams, labels, buttons) => {
  expect(all(name, 'svg')).toHaveLength(diagrams)
  expect(all(name, 'span').map(DomUtils.textContent)).toEqual(labels)
  expect(all(name, 'button')).toHaveLength(buttons)
  expect(all(name, 'script')).toHaveLength(Math.min(buttons, 1))
})

test('HTML with no code gets nothing added', () => {
  expect(html('plain')).toBe('<p>Text</p>')
})

test('a page can use the renderer itself', () => {
  expect(site.read('dist/own.svg')).toContain('>Own<')
})

test('the integration and the components fit Astro’s own types', () => {
  site.write(
    'uses.tsx',
    `import type { AstroIntegration } from 'astro'
    import 'astro/astro-jsx'
    import mermaid from 'mermaid-press/astro'
    import { ContentEnhancer, MermaidDiagram } from 'mermaid-press/astro/components'
    export const integration: AstroIntegration = mermaid({ theme: 'ocean' })
    export const right = <MermaidDiagram title="Flow">pie</MermaidDiagram>
    // @ts-expect-error
    export const wrongRoute = <MermaidDiagram render="server" />
    // @ts-expect-error
    export const wrongProp = <ContentEnhancer copy={false} />`,
  )
  const compilerOptions = {
    strict: true,
    module: 'preserve',
    jsx: 'preserve',
    jsxImportSource: 'astro',
    skipLibCheck: true,
  }
  site.write('tsconfig.json', JSON.stringify({ compilerOptions, files: ['uses.tsx'] }))
  const { stdout, status } = spawnSync('node_modules/.bin/tsc', ['--noEmit', '-p', site.root], { encoding: 'utf8' })
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 })
})
