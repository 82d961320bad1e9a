import { describe, expect, test, vi } from 'vitest'
import { DiagramError, diagnose } from '../src/index.ts'
import { parse, thrownBy } from './mermaid.js'

/** Diagnoses a source in which ▸ marks the mistake, and checks that the error points there. */
async function diagnoseMarked(marked, parser = parse) {
  const source = marked.replace('▸', '')
  const before = marked.slice(0, marked.indexOf('▸')).split(/\r\n?|\n/)
  const thrown = await thrownBy(source)
  expect(thrown).toBeDefined()
  const error = await diagnose(source, thrown, parser ?? undefined)
  expect([error.line, error.column]).toEqual([before.length, before.at(-1).length + 1])
  return error
}

test('says what is wrong and how to write it', async () => {
  const error = await diagnoseMarked('flowchart TD\n  A[Build ▸(fast)] --> B')
  expect(error).toBeInstanceOf(DiagramError)
  expect(error).toMatchObject({ message: 'A label that holds "(" needs quotes', hint: 'Write A["Build (fast)"]' })
})

const PREAMBLES = {
  nothing: '',
  'blank lines': '\n  \n\n',
  'front matter': '---\ntitle: Plan\nconfig:\n  theme: dark\n---\n\n',
  'a directive of several lines': '%%{\n  init: { "theme": "dark" }\n}%%\n',
  comments: '%% one\n\n%% two\n',
  'all of them': '---\ntitle: Plan\n---\n%% one\n%%{init: {"theme": "dark"}}%%\n\n',
}
const BODIES = [
  'flowchart TD\n  A@{ shape: rect }  \n\n\n  %% note\n  B["#9829; #amp;"] --> ▸)\n  C',
  'sequenceDiagram\n\n  %% note\n  A->>B: x\n  A->>B▸\n  B->>A: y',
  'gitGraph\n  commit\n\n  %% note\n  ▸comit\n  commit',
  'sankey\n\na,b,1\n\n\nc,d▸\ne,f,1',
  'usecase-beta\n  %% note\n  actor A\n  A --> ▸) x\n  actor C',
  'agentflow-beta\n  %% note\n\n  A --> ▸) x\n  B',
]

describe.each(Object.entries(PREAMBLES))('after %s', (_, preamble) => {
  test.each(BODIES)('points at the mistake in %j', async (body) => {
    await diagnoseMarked(preamble + body)
    await diagnoseMarked((preamble + body).replaceAll('\n', '\r\n'))
    await diagnoseMarked(preamble + body, null)
  })
})

test.each([
  ['graph TD\n  A▸[x --> B\n  C --> D\n  E --> F', 'This "[" is never closed'],
  ['graph TD\n  A[▸"x] --> B\n  C --> D\n  E["y"]', 'This quote is never closed'],
  ['graph TD\n  subgraph s▸[Title\n    A\n    B[y]\n  end', 'This "[" is never closed'],
  ['graph TD\n  subgraph a\n    ▸subgraph b\n      B\n  end\n  C', 'This "subgraph" is never closed'],
  ['sequenceDiagram\n  ▸loop daily\n    A->>B: x\n  B->>A: y', 'This "loop" is never closed'],
  ['stateDiagram-v2\n  state a ▸{\n    b --> c', 'This "{" is never closed'],
  ['graph TD\n  A["two\n  lines"] --> B\n  B --> ▸)', '")" is not expected here'],
])('finds a mistake that is noticed late, with or without a parser: %j', async (source, message) => {
  expect((await diagnoseMarked(source)).message).toBe(message)
  expect((await diagnoseMarked(source, null)).message).toBe(message)
})

test.each([
  ['▸', /is empty/],
  ['%% note\n▸sequenceDigram\nA->>B: x', /not a diagram type.*Did you mean sequenceDiagram/],
  ['▸A --> B', /not a diagram type.*flowchart TD/],
  ['flowchart ▸UP\nA', /not a direction/],
  ['▸%%{init: {"theme": "dark"\ngraph TD\nA', /directive is never closed/],
  ['▸---\ntitle: a\ngraph TD', /front matter is never closed/],
  ['%% note\n▸---\ntitle: a\n---\ngraph TD\nA', /must come first/],
  ['\n▸---\ntitle: a\n---\ngraph TD\nA', /must start on the first line/],
  ['\n---\ntitle: a\n---\ngitGraph\n▸comit\ncommit\ncommit\ncommit', /"comit" is not expected/],
  ['---\ntitle: a▸: b\n---\npie', /front matter is not valid YAML/],
  ['---\n▸title: "a\nx: 1\ny: 2\n---\npie', /front matter is not valid YAML/],
  ['---\nconfig▸\n  theme: dark\n---\npie', /needs a colon/],
  ['---\ntitle: a\n---\ngraph TD\nA@{ shape: rect }\nB▸@{ shape: [ }', /@\{ \} holds is not valid YAML/],
  ['graph TD\nA▸@{ shape: rect\nB@{ shape: rect }', /"@\{" is never closed/],
  ['graph TD\nA@{ shape: ▸blob }\nblob', /no shape "blob"/],
  ['graph TD\nA --> B\nlinkStyle 0 color:red\n▸linkStyle 3 color:red', /link that does not exist/],
  ['graph TD\nA -->▸\n', /leads nowhere/],
  ['graph TD\nmy▸ node --> B', /id cannot hold a space/],
  ['graph TD\nweb-1[a ▸(b)]', /Write web-1\["a \(b\)"\]/],
  ['graph TD\nA[f ▸(x)] -> B', /needs quotes/],
  ['mindmap\n  ▸% note\n  a', /comment starts with %%/],
  ['mindmap\n  a\n    % share\n  ▸b', /second root/],
  ['graph TD\nA ▸-- B', /link is incomplete/],
  ['graph TD\nA --> B\n▸graph LR\nC', /second diagram/],
  ['▸zenuml\nA->B: x', /is a plugin/],
  ['sequenceDiagram\nA->>▸end: x', /cannot be a participant/],
  ['sequenceDiagram\nA▸<<-B: x', /only backwards/],
  ['sequenceDiagram\nNote over A hello▸', /note needs a colon/],
  ['classDiagram\nA --> B : a▸: b', /#58;/],
  ['graph TD\nA▸[] --> B', /cannot be empty/],
  ['graph TD\nA ▸<-- B', /only backwards/],
  ['graph TD\n▸note right of A: x', /has no notes/],
  ['graph TD\n▸title My plan', /front matter/],
  ['graph TD\nA --> B\n▸end', /nothing to close/],
  ['sequenceDiagram\nA->>+B: x\nB->>-A: y\nloop z\n▸B->>-A: y\nend\nA->>B: z', /"B" is deactivated here/],
  ['sequenceDiagram\nA->>B: x\n▸destroy A\nB->>C: x', /destroyed participant/],
  ['sequenceDiagram\n▸create participant C\nA->>B: x', /created participant/],
  ['sequenceDiagram\nNote right of A▸,B: x', /Note over A,B/],
  ['sequenceDiagram\nA->>B: x\n▸else', /inside an alt/],
  ['stateDiagram-v2\na▸-b --> c', /hyphen/],
  ['classDiagram\nclass A\n  ▸+x\n}', /"\+" is not expected/],
  ['erDiagram\n▸A\n  int x\n}', /does not open a block/],
  ['erDiagram\nA ||--o{ B▸\nB ||--|| C : x', /needs a colon/],
  ['gantt\nsection a\nWrite it▸\nShip : 2030-01-01, 1d', /needs a colon/],
  ['gitGraph\ncommit id: "dev"\ncheckout ▸dev\nbranch dev', /no branch "dev"/],
  ['gitGraph\ncommit\nmerge ▸dev\ncommit', /no branch "dev"/],
  ['mindmap\n  a\n    b\n  ▸b', /second root/],
  ['architecture-beta\nservice a(disk)[A]\na:L -- R:▸b\nservice c(disk)[C]', /\[b\] does not yet exist/],
  ['packet\n0-3: "a"\n▸6-7: "b"\n8: "c"', /not contiguous/],
  ['radar-beta\naxis a, b\ncurve c▸{1, 2\n', /"\{" is never closed/],
  ['timeline\n▸: x\n2030 : y', /cannot make sense/],
])('explains %j', async (source, expected) => {
  const { message, hint } = await diagnoseMarked(source)
  expect(`${message} ${hint}`).toMatch(expected)
})

test('finds a date that Mermaid refuses only while drawing', async () => {
  const source = 'gantt\ndateFormat YYYY-MM-DD\nOne : 2030-01-01, 1d\nTwo : 2030-13-xx, 1d'
  const error = await diagnose(source, new Error('Invalid date:2030-13-xx'), parse)
  expect(error).toMatchObject({ line: 4, column: 7, message: '"2030-13-xx" is not a date in the diagram’s format' })
})

test('names the setting, and the first link past it, in few parses', async () => {
  const links = Array.from({ length: 600 }, (_, index) => `${index === 500 ? '▸' : ''}a --> b`)
  const counted = vi.fn(parse)
  const { message, hint } = await diagnoseMarked(['graph TD', ...links].join('\n'), counted)
  expect(message).toBe('The diagram has more links than maxEdges, which is 500')
  expect(hint).toContain('mermaid.maxEdges')
  expect(counted.mock.calls.length).toBeLessThan(16)
})

test('looks past a byte-order mark before front matter, and names it when nothing else is wrong', async () => {
  const start = '\uFEFF---\ntitle: a\n---\ngraph TD\n'
  await diagnoseMarked(`${start}A ▸-> B`)
  const error = await diagnose(`${start}A`, await thrownBy(`${start}A`), parse)
  expect(error).toMatchObject({ line: 1, message: 'A byte-order mark stands before the front matter' })
})

test('needs only the message of what was thrown', async () => {
  const source = 'graph TD\nA --> B\nB --> )'
  const { message } = await thrownBy(source)
  for (const thrown of [message, { message }]) {
    expect(await diagnose(source, thrown)).toMatchObject({ line: 3, column: 7 })
  }
})

test('puts an error that no line explains at the keyword', async () => {
  const error = await diagnose('%% note\ngraph TD\nA', new Error('Layout failed'), parse)
  expect(error).toMatchObject({ line: 2, column: 1, message: 'Layout failed' })
})

test('passes a DiagramError through', async () => {
  const error = new DiagramError('Too long', { line: 1, column: 1, hint: 'Split it' })
  expect(await diagnose('graph TD', error, parse)).toBe(error)
})
