import { createMermaid } from 'mermaid'
import { describe, expect, test, vi } from 'vitest'
import { DiagramError, diagnose } from '../src/index.ts'
import { parse, thrownBy } from './mermaid13.js'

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
  'a byte-order mark and front matter': '\uFEFF---\ntitle: Plan\n---\n',
  'front matter below a comment': '\n%% one\n---\ntitle: Plan\n---\n',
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
  ['---\ntitle: a\n---\n▸---\nb: 1\n---\ngraph TD\nA', /only one front matter/],
  ['\n---\ntitle: a\n---\ngitGraph\n▸comit\ncommit\ncommit\ncommit', /"comit" is not expected/],
  ['---\ntitle: a▸: b\n---\npie', /front matter is not valid YAML/],
  ['---\ntitle: ▸"a\nx: 1\ny: 2\n---\npie', /front matter is not valid YAML/],
  ['---\nconfig▸\n  theme: dark\n---\npie', /needs a colon/],
  ['---\ntitle: a\n---\ngraph TD\nA@{ shape: rect }\nB@{ shape: [ ▸}', /@\{ \} holds is not valid YAML/],
  ['graph TD\nA▸@{ shape: rect\nB@{ shape: rect }', /"@\{" is never closed/],
  ['graph TD\nA@{ shape: ▸blob }\nblob', /no shape "blob"/],
  [
    'graph TD\nA --> B\nlinkStyle 0 color:red\n▸linkStyle 3 color:red',
    /link that does not exist: there is 1 link above/,
  ],
  ['graph TD\nA -->▸\n', /leads nowhere/],
  ['graph TD\nmy▸ node --> B', /id cannot hold a space/],
  ['graph TD\nweb-1[a ▸(b)]', /Write web-1\["a \(b\)"\]/],
  ['graph TD\nA[f ▸(x)] -> B', /needs quotes/],
  ['mindmap\n  ▸% note\n  a', /comment starts with %%/],
  ['mindmap\n  a\n    % share\n  ▸b', /second root/],
  ['graph TD\nA ▸-- B', /link is incomplete/],
  ['graph TD\nA --> B\n▸graph LR\nC', /second diagram/],
  ['flowchart LR; A[x ▸(y)] -> ', /needs quotes Write A\["x \(y\)"\]/],
  ['flowchart LR; A -->▸', /leads nowhere/],
  ['graph TD\nA[x ▸(y)] -->', /needs quotes/],
  ['sequenceDiagram\nA ->>▸\nB->>A: x', /Expected a participant id/],
  ['erDiagram\nA {\n  string▸\n}', /stops before/],
  ['gitGraph\ncommit type: ▸ODD', /NORMAL/],
  ['sequenceDiagram\nA->>▸end: x', /cannot be a participant/],
  ['sequenceDiagram\nA▸<<-B: x', /only backwards/],
  ['sequenceDiagram\nNote over A hello▸', /note needs a colon/],
  ['classDiagram\nA --> B : a▸: b', /#58;/],
  ['graph TD\nA▸[] --> B', /cannot be empty/],
  ['graph TD\nA\nclick A call go()▸  \nB', /click line cannot end with a space/],
  ['graph TD\nA\nclick A call go() ▸now', /Only a tooltip/],
  ['graph TD\nA▸\0 --> B', /invisible character/],
  ['graph TD\nA\n▸```js\nlet a', /before the diagram’s fence is closed/],
  ['▸Here is the plan\ngraph TD\nA', /type must come first.*start it with %%/],
  ['erDiagram\nA ▸||--{ B : x', /two signs/],
  ['quadrantChart\nA: [▸10, 20]', /between 0 and 1/],
  ['architecture-beta\nservice a\nservice b\na▸ --> b', /needs the sides/],
  ['graph TD\nA ▸<-- B', /only backwards/],
  ['graph TD\n▸note right of A: x', /has no notes/],
  ['graph TD\n▸title My plan', /front matter/],
  ['graph TD\nA --> B\n▸end', /nothing to close/],
  ['sequenceDiagram\nA->>+B: x\nB->>-A: y\nloop z\nB▸->>-A: y\nend\nA->>B: z', /"B" is deactivated here/],
  ['sequenceDiagram\nA->>B: x\n▸destroy A\nB->>C: x', /destroyed participant/],
  ['sequenceDiagram\n▸create participant C\nA->>B: x', /created participant/],
  ['sequenceDiagram\nNote right of A▸,B: x', /Note over A,B/],
  ['sequenceDiagram\nA->>B: x\n▸else', /inside an alt/],
  ['stateDiagram-v2\na▸-b --> c', /hyphen/],
  ['classDiagram\n▸class A\n  +x\n}', /does not open a block.*End it with \{/],
  ['erDiagram\n▸A\n  int x\n}', /does not open a block/],
  ['erDiagram\nA ||--o{ B▸\nB ||--|| C : x', /needs a colon/],
  ['gantt\nsection a\nWrite it▸\nShip : 2030-01-01, 1d', /needs a colon/],
  ['gitGraph\ncommit id: "dev"\ncheckout ▸dev\nbranch dev', /no branch "dev"/],
  ['gitGraph\ncommit\nmerge ▸dev\ncommit', /no branch "dev"/],
  ['mindmap\n  a\n    b\n  ▸b', /second root/],
  ['architecture-beta\nservice a(disk)[A]\na:L -- R:▸b\nservice c(disk)[C]', /\[b\] does not yet exist/],
  ['packet\n0-3: "a"\n▸6-7: "b"\n8: "c"', /not contiguous/],
  ['radar-beta\naxis a, b\ncurve c▸{1, 2\n', /"\{" is never closed/],
  ['timeline\n▸: x\n2030 : y', /needs a time period before it/],
])('explains %j', async (source, expected) => {
  const { message, hint } = await diagnoseMarked(source)
  expect(`${message} ${hint}`).toMatch(expected)
})

test('finds a date that Mermaid 13 or 12 refuses only while drawing', async () => {
  const source = 'gantt\ndateFormat YYYY-MM-DD\nOne : 2030-01-01, 1d\nTwo : 2030-13-xx, 1d'
  const from13 = await createMermaid()
    .render('a', source)
    .catch((error) => error)
  for (const thrown of [from13, new Error('Invalid date:2030-13-xx')]) {
    const error = await diagnose(source, thrown, parse)
    expect(error).toMatchObject({ line: 4, column: 7, message: '"2030-13-xx" is not a date in the diagram’s format' })
  }
})

test('names the limit, and the first link past it, without parsing again', async () => {
  const limited = createMermaid()
  limited.initialize({ maxEdges: 500 })
  const source = `graph TD\n${'a --> b\n'.repeat(600)}`
  const counted = vi.fn(parse)
  const { line, message, others } = await diagnose(source, await limited.parse(source).catch((e) => e), counted)
  expect([line, others]).toEqual([502, []])
  expect(message).toMatch(/^Edge limit exceeded.*500/)
  expect(counted).not.toHaveBeenCalled()
})

test('does not count a byte-order mark as a column', async () => {
  const source = '\uFEFFflowchart UP'
  expect(await diagnose(source, await thrownBy(source), parse)).toMatchObject({ line: 1, column: 11 })
})

test('needs only the fields of what was thrown', async () => {
  const source = 'graph TD\nA --> B\nB --> )'
  const { code, shortMessage, line, column, diagnostics } = await thrownBy(source)
  for (const thrown of [{ diagnostics }, { code, shortMessage, line, column }]) {
    expect(await diagnose(source, structuredClone(thrown))).toMatchObject({ line: 3, column: 7 })
  }
})

test('puts an error with no position on the line that holds the name which it quotes', async () => {
  const error = await diagnose('graph TD\n%% db\nA --> B\nB --> db', new Error('No icon for "db".'), parse)
  expect(error).toMatchObject({ line: 4, column: 7, message: 'No icon for "db"' })
})

test('does not pass on the words or line numbers of Mermaid 12’s parser', async () => {
  const thrown = new Error("Parse error on line 2:\n...subgraph\n---^\nExpecting 'SEMI', got 'NEWLINE'")
  const error = await diagnose('%% note\ngraph TD\nsubgraph\nend', thrown, parse)
  expect(error).toMatchObject({ line: 2, message: 'This diagram is drawn by Mermaid 12, which cannot read it' })
})

test('puts an error that no line explains at the keyword', async () => {
  const error = await diagnose('%% note\ngraph TD\nA', new Error('Layout failed'), parse)
  expect(error).toMatchObject({ line: 2, column: 1, message: 'Layout failed' })
})

test('passes a DiagramError through', async () => {
  const error = new DiagramError('Too long', { line: 1, column: 1, hint: 'Split it' })
  expect(await diagnose('graph TD', error, parse)).toBe(error)
})
