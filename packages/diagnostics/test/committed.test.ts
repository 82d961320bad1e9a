import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { corpus, dataPath } from '../../../test/support/data.ts'
import { fixDiagram } from '../src/index.ts'
import { textIn, verify } from './mermaid13.js'

const tail = dataPath('tail.jsonl')
const wordsIn = (text) => text.match(/\p{L}+/gu) ?? []

test.skipIf(!tail)('fixes the diagrams that were committed broken, and loses no word of them', async () => {
  const all = readFileSync(tail, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
  const broken = all.filter(({ valid }) => !valid)
  expect(broken).toHaveLength(11)
  for (const { id, source } of broken) {
    const fix = await fixDiagram(source, verify)
    expect(fix, id).toBeDefined()
    expect(await textIn(fix.source), id).not.toBe('')
    expect(wordsIn(fix.source), id).toEqual(expect.arrayContaining(wordsIn(source)))
  }
})

for (const name of ['wild.jsonl', 'syntax.jsonl', 'tail.jsonl']) {
  const diagrams = corpus(name)
  test.skipIf(!diagrams.length)(`changes no valid diagram of ${name}`, async () => {
    const changed = []
    for (const { id, source } of diagrams) if (await fixDiagram(source, verify)) changed.push(id)
    expect(changed).toEqual([])
  })
}
