import { createRequire } from 'node:module'
import { decodeXML } from 'entities/decode'
import * as fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { launchBrowser, openPage } from '../../../test/support/browser.ts'
import { createRenderer } from '../../renderer/src/index.ts'
import { labelLink, readFlowchart, renameNode } from '../src/flowchart/index.ts'

const TEXTS = [
  'say "hi" (twice) [or] {not} | ever',
  '<b>bold</b> <br> a < b > c <img src=x>',
  '#quot; #35; &amp; &copy R&D # 1; a & b',
  '`code` **bold** _it_ ~~no~~ [a](b) \\* ^',
  '1. first\n- second\n# third\n===',
  'a *b* c **d**',
  '_e_ __f__ snake_case',
  'C:\\new\\table\\',
  '$$x^2$$ fa:fa-user ﬂ ° ¶',
  '%% note %%{init: {}}%%',
  'direction LR',
  'style a:"b"; classDef c:#fff;',
  'end',
  'x --> o -.-> a ==> b; e@{ c }',
  '日本語 🚀 é https://example.com/a_b_c?d=',
]
const PIECES = [...'"\'`<>&#;:%$\\/*_~-=.|()[]{}@^!+1xn \n', 'style', 'amp', 'fa:fa-x', 'direction TB', '<br>']
const typed = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 10 }).map((pieces) => pieces.join(''))

const PLACES = 'flowchart LR\n  A[a] -->|b| B@{ shape: rounded, label: "c" } -- d --> C\n  C -. e .-> D[/f/]\n'

/** The text in every kind of place that a label can have. */
function everywhere(text) {
  let source = PLACES
  for (const id of 'ABCD') source = source && renameNode(readFlowchart(source), id, text)
  for (const index of [0, 1, 2]) source = source && labelLink(readFlowchart(source), index, text)
  return source
}

const trimmed = (text) => text.replace(/ *\n */g, '\n').trim()

test('reads back any text that is typed as a label', async () => {
  await fc.assert(
    fc.property(typed, (text) => {
      const { nodes, links } = readFlowchart(everywhere(text))
      expect([...nodes, ...links].map(({ label }) => label.text)).toEqual(Array(7).fill(trimmed(text)))
    }),
    { numRuns: 500, seed: 8 },
  )
})

test('refuses the text that Mermaid uses for entities within, which it cannot draw', () => {
  expect(everywhere('ﬂ°amp¶ß')).toBeUndefined()
})

const collapsed = (text) => trimmed(text).replace(/\s+/g, ' ')
const samples = async (numRuns) => [...TEXTS, ...(await fc.sample(typed.filter(trimmed), { numRuns, seed: 8 }))]

test.each([
  ['plain labels', ''],
  ['a label that turns Markdown on', '  E[**bold**]'],
])('a build with Mermaid 13 draws the text that was typed, beside %s', async (_, line) => {
  const renderer = createRenderer({ cache: false, mermaidVersion: 13 })
  onTestFinished(() => renderer.close())
  // Where a long label is wrapped, a space may come or go.
  const unspaced = (text) => text.replace(/\s/g, '')
  for (const text of await samples(300)) {
    const { svg } = await renderer.render(everywhere(text) + line)
    const drawn = svg.match(/<text.*?<\/text>/gs) ?? []
    const all = decodeXML(drawn.join('').replace(/<[^>]*>/g, ''))
    expect.soft(unspaced(all).replace(line && /bold$/, ''), everywhere(text)).toBe(unspaced(text).repeat(7))
  }
})

test('Mermaid 12 draws the text that was typed', { timeout: 300_000 }, async () => {
  const browser = await launchBrowser()
  onTestFinished(() => browser.close())
  const { page } = await openPage(browser)
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('mermaid12/dist/mermaid.min.js') })
  for (const text of await samples(25)) {
    const drawn = await page.evaluate(async (source) => {
      window.mermaid.initialize({ layout: 'dagre' })
      document.body.innerHTML = (await window.mermaid.render(`d${Date.now()}`, source)).svg
      for (const lineBreak of document.querySelectorAll('br')) lineBreak.replaceWith('\n')
      return [...document.querySelectorAll('span.nodeLabel, span.edgeLabel')].map(({ textContent }) => textContent)
    }, everywhere(text))
    expect.soft(drawn.map(collapsed), everywhere(text)).toEqual(Array(7).fill(collapsed(text)))
  }
})
