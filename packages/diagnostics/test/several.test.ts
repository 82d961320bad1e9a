import { expect, test, vi } from 'vitest'
import { DiagramError, diagnose } from '../src/index.ts'
import { parse, thrownBy } from './mermaid13.js'

async function mistakesIn(source, parser = parse) {
  const error = await diagnose(source, await thrownBy(source), parser ?? undefined)
  return [error, ...error.others]
}

test('has no further mistakes unless it is given some', () => {
  const other = new DiagramError('Two')
  expect(other.others).toEqual([])
  expect(new DiagramError('One', { others: [other] }).others).toEqual([other])
})

test('gives each mistake its own place, message and hint, with or without a parser', async () => {
  const source = 'graph TD\nA[f(x)] --> B\nB -> C\nC --> D\nD[x\nE[y]\nF@{ shape: blob }'
  for (const parser of [parse, null]) {
    const mistakes = await mistakesIn(source, parser)
    expect(mistakes).toMatchObject([
      { line: 2, column: 4, message: 'A label that holds "(" needs quotes', hint: 'Write A["f(x)"]' },
      { line: 3, column: 3, message: 'An arrow is written -->', hint: 'Write B --> C', others: [] },
      { line: 5, column: 2, message: 'This "[" is never closed', hint: 'Add the closing ]' },
      { line: 7, column: 12, message: 'There is no shape "blob"' },
    ])
    for (const mistake of mistakes) expect(mistake).toBeInstanceOf(DiagramError)
  }
})

test.each([
  ['graph TD\nA -> B\nsubgraph s\n  C -> D\nE', [2, 3, 4]],
  ['graph TD\nsubgraph a\n  A\nsubgraph b\n  B', [2, 4]],
  ['flowchart UP\nA -> B', [1, 2]],
  ['sequenceDiagram\nA->>B\nB->>A: x\nNote right A: y', [2, 4]],
  ['pie\nCats: 1\n"Dogs": 2\n"Fish": 3%', [2, 4]],
])('finds the mistakes of %j in source order', async (source, lines) => {
  expect((await mistakesIn(source)).map(({ line }) => line)).toEqual(lines)
})

test.each([
  ['graph TD\nA -> B; C -> D', 2],
  ['graph TD\nSubgraph a\nA\nend', 2],
  ['graph TD\nA --> end\nB --> end', 2],
  ['graph TD\nA -> B\nlinkStyle 0 color:red', 2],
  ['graph TD\nsubgraph a\n  A\nen"d', 4],
  ['sequenceDiagram\nlop a\nA->>B: x\nelse\nend', 2],
  ['sequenceDiagram\nA->>+B x\nB->>-A: y', 2],
  ['classDiagram\nclass A\n  +x\n  +y\n}', 2],
  ['requirementDiagram\nrqeuirement a {\n  id: 1\n  text: b\n}', 2],
  ['gitGraph\nbrnach a\ncheckout a\ncommit\ncheckout main\nmerge a', 2],
  ['xychart\ntitle "Sales\nx-axis "Month" [a]\ny-axis "Sum"\nbar [1]', 2],
])('reports the one mistake of %j once', async (source, line) => {
  expect((await mistakesIn(source)).map((mistake) => mistake.line)).toEqual([line])
})

test('stops at ten mistakes, in few parses', async () => {
  const counted = vi.fn(parse)
  expect(await mistakesIn(`graph TD\n${'a -> b\n'.repeat(300)}`, counted)).toHaveLength(10)
  expect(counted.mock.calls.length).toBeLessThan(25)
})
