import { describe, expect, test } from 'vitest'
import { corpus } from '../../../test/support/data.ts'
import { diagnose, fixDiagram } from '../src/index.ts'
import { parse, thrownBy } from './mermaid.js'
import { MISTAKES, plant, seeded } from './plant.js'

/** The diagram with the first of the kinds, from a random one on, that makes it wrong. */
async function broken(source, kinds, random) {
  const first = Math.floor(random() * kinds.length)
  for (const kind of [...kinds.slice(first), ...kinds.slice(0, first)]) {
    const planted = plant(source, kind, random)
    const thrown = planted && (await thrownBy(planted.source))
    if (thrown) return { ...planted, thrown }
  }
}

describe.each(['wild.jsonl', 'syntax.jsonl'])('%s', (name) => {
  const diagrams = corpus(name)

  test.skipIf(!diagrams.length)('gives the line of a planted mistake', async () => {
    const random = seeded(2718)
    const results = []
    for (const { source } of diagrams) {
      const wrong = await broken(source, Object.keys(MISTAKES), random)
      if (wrong) results.push((await diagnose(wrong.source, wrong.thrown, parse)).line === wrong.line)
    }
    expect(results.length).toBeGreaterThan(diagrams.length * 0.95)
    expect(results.filter(Boolean).length / results.length).toBeGreaterThan(0.97)
  })

  test.skipIf(!diagrams.length)('restores a flowchart whose arrows were all shortened', async () => {
    const flowcharts = diagrams.filter(({ type }, index) => type === 'flowchart' && index % 4 === 0)
    for (const { source } of flowcharts) {
      const wrong = source.replace(/^(\s*\w+ )-->/gm, '$1->')
      if (wrong !== source) expect((await fixDiagram(wrong, parse))?.source).toBe(source)
    }
  })
})
