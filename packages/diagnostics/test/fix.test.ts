import mermaid from 'mermaid'
import { describe, expect, test } from 'vitest'
import { fixDiagram } from '../src/index.ts'
import { parse } from './mermaid13.js'

const fixed = async (source) => (await fixDiagram(source, parse))?.source

const FIXES = {
  'flowchart TD': [
    ['A[Build (fast)] --> B', 'A["Build (fast)"] --> B'],
    ['A(f(x)) --> B{ok (y)?} -->|a (b)| C[(db (x))]', 'A("f(x)") --> B{"ok (y)?"} -->|"a (b)"| C[("db (x)")]'],
    ['A[rows[0]] --> B[plain]', 'A["rows[0]"] --> B[plain]'],
    ['A[/api/users] --> B[/slanted/]', 'A["/api/users"] --> B[/slanted/]'],
    ['A[yes|no]', 'A["yes|no"]'],
    ['A["say "hi" now"]', 'A["say #quot;hi#quot; now"]'],
    ['A["<b class="x">a</b>"] --> B[c (d)]', 'A["<b class="x">a</b>"] --> B["c (d)"]'],
    ['A[“a (b)”] --> B', 'A["a (b)"] --> B'],
    ['A[ "a" ]', 'A["a"]'],
    ['A --> end\nstyle end fill:#f00', 'A --> end_[end]\nstyle end_ fill:#f00'],
    ['end_ --> end[Done]\nend --> B[the end]', 'end_ --> end__[Done]\nend__ --> B[the end]'],
    ['subgraph s\nA --> end\nend', 'subgraph s\nA --> end_[end]\nend'],
    ['A --> graph-db', 'A --> graph_db[graph-db]'],
    ['A:::end\nclassDef end fill:red', 'A:::end_\nclassDef end_ fill:red'],
    ['A[x -> y] -> B -> C', 'A[x -> y] --> B --> C'],
    ['A[x — y] —> B –> C → D', 'A[x — y] --> B --> C --> D'],
    ['A —- B— text -->C —x D', 'A --- B-- text -->C --x D'],
    ['A => B <-> C ..> D', 'A ==> B <--> C -.-> D'],
    ['A\u200B --> B', 'A --> B'],
    ['% a note\nA', '%% a note\nA'],
    ['// a note\nA', '%% a note\nA'],
    ['  A --> B %% a note', '  %% a note\n  A --> B'],
    ['A -->|yes|> B', 'A -->|yes| B'],
    ['A --> B: yes', 'A -->|yes| B'],
    ['A [x] --> B', 'A[x] --> B'],
    ['subgraph API (v2)\nA\nend', 'subgraph "API (v2)"\nA\nend'],
    ['subgraph a [API (v2)]\nA\nend', 'subgraph a ["API (v2)"]\nA\nend'],
    ['Subgraph a\n  A\nEnd', 'subgraph a\n  A\nend'],
    ['subgraph a\n  A\nend subgraph', 'subgraph a\n  A\nend'],
    ['subgraph a\n  subgraph b\n    B\nend\nC', 'subgraph a\n  subgraph b\n    B\n  end\nend\nC'],
    ['A\nclick A "/x" \nB', 'A\nclick A "/x"\nB'],
    ['A\nclick A href "/x" "tip" _blank\t\nB', 'A\nclick A href "/x" "tip" _blank\nB'],
    ['class A, B hot', 'class A,B hot'],
    ['style A fill:rgb(255, 0, 16)', 'style A fill:#ff0010'],
    ['style A fill:rgba(0, 0, 0, .5)', 'style A fill:#00000080'],
    ['style A fill: #f00, stroke: #000;', 'style A fill: #f00, stroke: #000'],
    ['A --&gt; B[a --&gt; b]', 'A --> B[a --&gt; b]'],
    ['A>f(x)] --> B', 'A>"f(x)"] --> B'],
    ['A-->B[f(x)]-->C[(a) or (b) too]', 'A-->B["f(x)"]-->C["(a) or (b) too"]'],
    ['A -- no -> B\nA -- yes --> C\nC --> D', 'A -- no --> B\nA -- yes --> C\nC --> D'],
    ['<!-- a note -->\n/* more */\nA', '%% a note\n%% more\nA'],
    ['subgraph a\ndirection lr\nA\nend', 'subgraph a\ndirection LR\nA\nend'],
    ['A@{\n  label: a: b\n}', 'A@{\n  label: "a: b"\n}'],
  ],
  sequenceDiagram: [
    ['A->>B: stop; then go', 'A->>B: stop#59; then go'],
    ['A->>B: salt &amp; pepper', 'A->>B: salt #amp; pepper'],
    ['A–>>B: x – y\nB→A：z', 'A->>B: x – y\nB->>A:z'],
    ['B->>A: hi\nA->>B hello there', 'B->>A: hi\nA->>B: hello there'],
    ['loop a; b\nA->>B: x\nend', 'loop a#59; b\nA->>B: x\nend'],
    ['alt a\nA->>B: x\nelif b\nA->>B: y\nend', 'alt a\nA->>B: x\nelse b\nA->>B: y\nend'],
    ['Note right A: x', 'Note right of A: x'],
    ['loop x\n  A->>B: y\nend loop', 'loop x\n  A->>B: y\nend'],
    ['alt x\n  A->>B: y\nelse\n  A->>B: z\nB->>A: k', 'alt x\n  A->>B: y\nelse\n  A->>B: z\nend\nB->>A: k'],
  ],
  'stateDiagram-v2': [
    ['a -> b : c -> d', 'a --> b : c -> d'],
    ['state a {\n  b --> c\nd --> a', 'state a {\n  b --> c\n}\nd --> a'],
  ],
  classDiagram: [
    ['class A<T>\nA -> B\nA <|- C\nD -|> A', 'class A~T~\nA --> B\nA <|-- C\nD --|> A'],
    ['class A {\n  +x\nclass B {\n  +y\n}', 'class A {\n  +x\n}\nclass B {\n  +y\n}'],
  ],
  erDiagram: [
    ['A ||-o{ B : owns, or rents', 'A ||--o{ B : "owns, or rents"'],
    ['A {\n  int id PK FK\n}', 'A {\n  int id PK, FK\n}'],
  ],
  pie: [
    ['Cats: 1\n"Dogs": 20%\n“Fish”: 3', '"Cats": 1\n"Dogs": 20\n"Fish": 3'],
    ['"No\u00A0break"\u00A0: 1', '"No\u00A0break" : 1'],
  ],
  'agentflow-beta': [['a -> b', 'a --> b']],
  'usecase-beta': [['actor A\nA -> B[Pay (card)]', 'actor A\nA --> B["Pay (card)"]']],
  block: [['a b\na -> b', 'a b\na --> b']],
  'architecture-beta': [['service a\nservice b\na:R -> L:b', 'service a\nservice b\na:R --> L:b']],
  quadrantChart: [['x-axis Low -> High', 'x-axis Low --> High']],
  xychart: [['y-axis "a -> b" 0 -> 5\nbar [1]', 'y-axis "a -> b" 0 --> 5\nbar [1]']],
  gitGraph: [['commit id: abc\nCommit', 'commit id: "abc"\ncommit']],
  mindmap: [
    ['% note\nroot', '%% note\nroot'],
    ['root\n  a[f (x)]', 'root\n  a["f (x)"]'],
  ],
}

describe.each(Object.entries(FIXES))('%s', (header, cases) => {
  test.each(cases)('fixes %j', async (wrong, right) => {
    expect(await fixed(`${header}\n${wrong}\n`)).toBe(`${header}\n${right}\n`)
  })
})

test.each([
  ['Flowchart td\nA', 'flowchart TD\nA'],
  ['sequence diagram\nA->>B: x', 'sequenceDiagram\nA->>B: x'],
  ['Radar\naxis a', 'radar-beta\naxis a'],
  ['flowchart LR; A[x (y)] -> B', 'flowchart LR; A["x (y)"] --> B'],
  ['Architecture\nservice a(disk)[A]', 'architecture-beta\nservice a(disk)[A]'],
  ['```mermaid\ngraph TD\nA\n```', '\ngraph TD\nA\n'],
  ['% about\ngraph TD\nA', '%% about\ngraph TD\nA'],
  ['---\n%% note\nconfig:\n  % more\n  look: neo\n---\npie', '---\n# note\nconfig:\n  # more\n  look: neo\n---\npie'],
  ['---\ntitle: Step 1: build\n---\npie', '---\ntitle: "Step 1: build"\n---\npie'],
  ['%%{init: {"theme": "dark"}}\ngraph TD\nA', '%%{init: {"theme": "dark"}}%%\ngraph TD\nA'],
])('fixes the start of %j', async (wrong, right) => {
  expect(await fixed(wrong)).toBe(right)
})

test.each([
  'graph TD\nA[x --> B\nC --> D',
  'graph TD\nA[x --> B[y]',
  'graph TD\nA[x] B[y]',
  'graph TD\nA["x] --> B',
  'graph TD\nA{{"x"} --> B',
  'graph TD\nA[(db] --> B',
  'graph TD\nA[db)] --> B',
  'graph TD\nA(x]) --> B',
  'erDiagram\nA ||--o{ B::hot : has',
  'graph TD\nA — B',
  'graph TD\nA —other',
  'graph TD\nclassDef a stroke#000;',
  'graph TD\nmy node --> B',
  'graph TD\nsubgraph a\nA\nB',
  'sequenceDiagram\nA->>Web Server',
  'sequenceDigram\nA->>B: x',
  'sequenceDiagram\nA->>B: x\nautonumbr',
  'sequenceDiagram\nA->>B: x\ndeactivate B',
  'mindmap\n  root\n    a[open',
  'pie\n"a": 5 kg',
  'sankey\na, b, c,d,1',
])('does not guess at %j', async (source) => {
  await expect(parse(source)).rejects.toThrow()
  expect(await fixed(source)).toBeUndefined()
})

test.each([
  ['radar\naxis a', 'radar-beta\naxis a'],
  ['architecture\nservice a(disk)[A]', 'architecture-beta\nservice a(disk)[A]'],
  ['\n\n---\ntitle: a\n---\ngraph TD\nA', '---\ntitle: a\n---\ngraph TD\nA'],
  ['%% note\n---\ntitle: a\n---\ngraph TD\nA', '---\ntitle: a\n---\ngraph TD\nA'],
  ['\uFEFF---\ntitle: a\n---\ngraph TD\nA', '---\ntitle: a\n---\ngraph TD\nA'],
])('leaves %j alone, since Mermaid draws what was meant', async (source, meant) => {
  const draw = async (text) => (await mermaid.render('a', text)).svg.replace(/ data-ast="[^"]*"/g, '')
  expect(await fixed(source)).toBeUndefined()
  expect(await draw(source)).toBe(await draw(meant))
})

test('gives nothing when one of the mistakes cannot be fixed', async () => {
  expect(await fixed('graph TD\nA -> B\nB -->')).toBeUndefined()
})

test('never touches a valid diagram, or the valid lines of a wrong one', async () => {
  const valid = 'graph TD\nA[“curly”] -- a -> b --> B\nC\u00A0--> D\n'
  expect(await fixed(valid)).toBeUndefined()
  expect(await fixed(`${valid}E -> F`)).toBe(`${valid}E --> F`)
})

test('keeps a byte-order mark, tabs and each line’s own ending', async () => {
  expect(await fixed('\uFEFFgraph TD\r\n\tA -> B  \n\tB -> C %% x\r\n')).toBe(
    '\uFEFFgraph TD\r\n\tA --> B  \n\t%% x\r\n\tB --> C\r\n',
  )
})

test('numbers the changes by the lines of the source that it was given', async () => {
  const { changes } = await fixDiagram('graph TD\nA --> B %% x\n\nB[f(x)] -> C', parse)
  expect(changes).toEqual([
    { line: 2, description: 'A comment needs a line of its own' },
    { line: 4, description: 'An arrow is written -->; A label that holds "(" needs quotes' },
  ])
})
