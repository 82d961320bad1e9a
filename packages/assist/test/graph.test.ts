import * as fc from 'fast-check'
import { DomUtils, parseDocument } from 'htmlparser2'
import { afterAll, expect, test } from 'vitest'
import { createRenderer } from '../../../dist/index.js'
import { toMermaid } from '../src/graph.ts'

const renderer = createRenderer({ cache: false, theme: 'default' })
afterAll(() => renderer.close())

test('writes shapes, types and line styles', () => {
  const nodes = [
    { id: 'reader', label: 'Reader', type: 'user' },
    { id: 'end', label: 'Posts (all)', type: 'database' },
    { id: 'n1', label: 'Say "hi"\ntwice', type: 'server', shape: 'diamond' },
    { id: 'queue', label: '队列', type: 'queue' },
  ]
  const connections = [
    { from: 'reader', to: 'end', label: 'reads' },
    { from: 'end', to: 'n1', style: 'dotted' },
    { from: 'n1', to: 'queue', style: 'thick' },
    { from: 'queue', to: 'reader', style: 'no-arrow' },
  ]
  expect(toMermaid({ nodes, connections, direction: 'LR' })).toBe(`flowchart LR
  reader(("Reader"))
  n2[("Posts (all)")]
  n1{"Say #34;hi#34;<br>twice"}
  queue["队列"]
  reader -->|"reads"| n2
  n2 -.-> n1
  n1 ==> queue
  queue --- reader`)
})

const a = { id: 'a', label: 'A' }
test.each([
  [{ nodes: [a, a] }, 'nodes[1].id is "a". An earlier node has that id.'],
  [{ nodes: [{ ...a, shape: 'star' }] }, 'nodes[0].shape is "star". Use one of rectangle, round'],
  [{ nodes: [a], connections: [{ from: 'a', to: 'b' }] }, 'connections[0].to is "b". No node has that id.'],
  [{ nodes: [a], connections: [{ from: 'a', to: 'a', style: 'constructor' }] }, 'connections[0].style'],
  [{ nodes: [a], direction: 'up' }, 'direction is "up"'],
])('names what is wrong in %j', (graph, said) => {
  expect(() => toMermaid(graph)).toThrow(said)
})

const WORDS =
  `end graph flowchart subgraph style linkStyle classDef class click call href default interpolate direction TB
  LR o x v root accTitle accDescr constructor __proto__ toString _self n1 n2 L_n1_n2_0 flowchart-elk swimlane`.split(
    /\s+/,
  )
const SYNTAX =
  String.raw`" ' # ; : & < > | \ \n * ** _ __ ~~ $$ %% %%{init:{}}%% --> --- [ ] ( ) { } @{ #35; #quot; &amp; &lt; <br>
  <b> <script> fa:fa-car 1. - + ! [a](b) www.example.com http://a.b ﬂ°°35¶ß ¶ß 😀 é 中 ${'`'}`.split(/\s+/)
const piece = fc.oneof(fc.constantFrom(...WORDS, ...SYNTAX), fc.constantFrom(' ', '\n', 'direction TB', 'style a:#b;'))
const text = fc.oneof(
  fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join('')),
  fc.string({ unit: 'grapheme', maxLength: 6 }),
  fc.string({ unit: 'binary-ascii', maxLength: 8 }),
)
const shape = fc.constantFrom(undefined, 'round', 'stadium', 'subroutine', 'cylinder', 'circle', 'diamond')
const style = fc.constantFrom(undefined, 'default', 'arrow', 'dotted', 'thick', 'no-arrow')
const item = fc.record({ id: fc.oneof(fc.constantFrom(...WORDS), text), label: text, shape, edge: text, style })

// Where a label wraps is Mermaid's choice.
const visible = (label) => label.replace(/[\s\p{Cc}\u2060]/gu, '')

test('any id and any label give a diagram that shows the label', async () => {
  const items = fc.uniqueArray(item, { selector: ({ id }) => id, minLength: 1, maxLength: 8, size: 'max' })
  const property = fc.asyncProperty(items, async (nodes) => {
    const connections = nodes.map(({ id, edge, style }, index) => ({
      from: id,
      to: nodes.at(index - 1).id,
      label: edge,
      style,
    }))
    const { svg } = await renderer.render(toMermaid({ nodes, connections }))
    const texts = DomUtils.getElementsByTagName('text', parseDocument(svg, { xmlMode: true }))
    const shown = visible(DomUtils.textContent(texts))
    const labels = nodes.flatMap(({ label, edge }) => [visible(label), visible(edge)])
    for (const label of labels) expect(shown).toContain(label)
    expect(shown).toHaveLength(labels.join('').length)
  })
  const hard = ['ﬂ°°35¶ß', 'a\n\\n', 'a\nfa:fa-car', 'a\n$$x$$', 'direction\nTB', 'a\n<b>&lt;', '\\\nn']
  const examples = [[hard.map((label) => ({ id: label, label, edge: label }))]]
  await fc.assert(property, { numRuns: 40, examples })
}, 600_000)
