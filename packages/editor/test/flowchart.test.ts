import { describe, expect, test } from 'vitest'
import * as edits from '../src/flowchart/index.ts'
import { tryEdits } from './flowchart-judge.ts'

const { readFlowchart: read } = edits

const AWKWARD = {
  'comments, subgraphs and styles': `---
title: A --> B
---
%%{init: {"theme": "forest"}}%%
flowchart LR
  %% A --> Z
  accTitle: Not a node
  A[Start]:::hot --> B{"Is it #quot;on#quot;?"} -- yes --> C([Done])
  subgraph outer [The outer]
    direction TB
    subgraph Two words
      C -.->|"a (b)"| D[(Rows)]
    end
    E
  end
  B == v1.2 ==> outer
  D --- E
  classDef hot fill:#f00;
  class A,B,E hot
  style D stroke:#333,color:#fff;
  style Ghost fill:#eee
  click A "https://example.com/a;b"
  linkStyle 0,2 stroke:red
  linkStyle 4 stroke:blue
  linkStyle default stroke:gray
`,
  'groups and chains': 'graph TD\n  A[a] & B(b) --> C & D:::x -- "so" ---> E & F\n  linkStyle 1,5,7 stroke:red',
  semicolons: 'graph TD;A-->ops;ops-->xray[x];subgraph s;xray-->D;end;D-->A;',
  'no direction': 'flowchart\nA',
  'named links': 'flowchart LR\n  A & B e1@--> C e2@-. t .-> D\n  e1@{ animate: true }\n  class e2 fast',
  data: `flowchart TB
  A@{ shape: doc, label: "One, two" } --> B@{ shape: tri }
  C@{
    shape: cloud
  }
  D@{ icon: "fa:user", label: 'Me' } --> C
  A --> E[e]@{ shape: bolt }`,
  'every bracket':
    'graph LR\nA(((a)))---B((b))<-->C[[/c/]] o--o D[/d/]x--xE[\\e/]~~~F>f]-..-G{{-g-}}--->H["`**h**\ni`"]',
  'a node defined twice': 'graph LR\n  A[one] --> B\n  A(two) --> A\n  日本 --> a-b.c --> 1',
  HTML: 'graph LR\n  A["<a href="x">go</a>"] --> B[one<br/>two] -->\n    C',
}

describe.each(Object.entries(AWKWARD))('%s', (_, source) => {
  test('every edit does to Mermaid’s reading just what it should', async () => {
    expect(read(source).unreadLine).toBeUndefined()
    expect(await tryEdits(source)).toBeGreaterThan(6)
  })

  test('CRLF line ends give the same edits, with CRLF', () => {
    const crlf = (text) => text.replaceAll('\n', '\r\n')
    const all = (chart) => [
      ...chart.nodes.flatMap(({ id }) => [edits.remove(chart, { nodes: [id] }), edits.renameNode(chart, id, 'a\nb')]),
      ...chart.links.map((_, at) => edits.labelLink(chart, at, 'x')),
      edits.addNode(chart, 'n1', 'New', 'rect'),
    ]
    expect(all(read(crlf(`${source}\n`)))).toEqual(all(read(`${source}\n`)).map(crlf))
  })
})

test.each([
  ['A[Old] --> B', (c) => edits.renameNode(c, 'A', 'New'), 'A[New] --> B'],
  ['A["Old"]-->B', (c) => edits.renameNode(c, 'A', 'New'), 'A["New"]-->B'],
  ['A:::x --> B', (c) => edits.renameNode(c, 'A', 'f(x)'), 'A["f(x)"]:::x --> B'],
  ['A[a] --> B', (c) => edits.reshapeNode(c, 'A', 'cyl'), 'A[(a)] --> B'],
  ['A[a]@{ shape: cloud }', (c) => edits.reshapeNode(c, 'A', 'rect'), 'A[a]'],
  ['A  -->  B-->C', (c) => edits.labelLink(c, 1, 'go'), 'A  -->  B-->|go|C'],
  ['A -- go --> B', (c) => edits.styleLink(c, 0, { stroke: 'dotted' }), 'A -. go .-> B'],
  ['A --> B & C', (c) => edits.labelLink(c, 1, 'go'), 'A --> B\n  A -->|go| C'],
  ['A --> B[b] --> C --> D', (c) => edits.remove(c, { links: [1] }), 'A --> B[b]\n  C --> D'],
  ['A --> B & C & D', (c) => edits.remove(c, { nodes: ['C'] }), 'A --> B & D'],
  [
    'A --> B\n  B --> A\n  linkStyle 1 color:red',
    (c) => edits.remove(c, { links: [0] }),
    'B --> A\n  linkStyle 0 color:red',
  ],
  ['A --> B\n  style A color:red', (c) => edits.connect(c, 'B', 'A'), 'A --> B\n  B --> A\n  style A color:red'],
])('makes the smallest change to %j', (before, edit, after) => {
  expect(edit(read(`graph TD\n  ${before}\n`))).toBe(`graph TD\n  ${after}\n`)
})

test.each([
  ['an open bracket', 'A --> B\nC[oops --> D', 3],
  ['a subgraph with no end', 'A --> B\nsubgraph s\nC', 3],
  ['a line that Mermaid takes for a direction', 'A --> B\nC[direction TB] --> D', 3],
])('shows the rest and edits nothing beside %s', (_, body, line) => {
  const chart = read(`graph TD\n${body}`)
  expect(chart.unreadLine).toBe(line)
  expect(chart.links).toMatchObject([{ from: 'A', to: 'B' }])
  expect([edits.renameNode(chart, 'A', 'x'), edits.remove(chart, { links: [0] })]).toEqual([undefined, undefined])
})

test('shows labels as a reader sees them', () => {
  const { nodes } = read('graph TD\nA[a<br/>&#40b&#41 #9829;]\nB["`**c**`"]\nC[fa:fa-car <i>d</i>]\nD[**e**]\nE[2 * 3]')
  expect(nodes.map(({ label }) => label)).toEqual([
    { text: 'a\n(b) ♥', isFormatted: false },
    { text: 'c', isFormatted: true },
    { text: 'd', isFormatted: true },
    { text: 'e', isFormatted: true },
    { text: '2 * 3', isFormatted: false },
  ])
})

test('refuses an edit that would lose a comment', () => {
  expect(edits.remove(read('graph TD\nA -->\n%% why\nB'), { links: [0] })).toBeUndefined()
})

test('tells flowcharts from other diagrams', () => {
  const sources = ['\uFEFF%% hi\ngraph', '---\na: b\n---\nflowchart-elk LR', 'sequenceDiagram', 'graphs', '']
  expect(sources.map(edits.isFlowchart)).toEqual([true, true, false, false, false])
})
