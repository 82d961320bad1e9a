import { describe, expect, test } from 'vitest'
import { corpus } from '../../../test/support/data.ts'
import { diagnose, fixDiagram } from '../src/index.ts'
import { parse, thrownBy } from './mermaid13.js'
import { MISTAKES, plant, seeded } from './plant.js'

/** The diagram with the first of the kinds, from a random one on, that makes it wrong. */
async function broken(source, kinds, random) {
  const first = Math.floor(random() * kinds.length)
  for (const kind of [...kinds.slice(first), ...kinds.slice(0, first)]) {
    const planted = plant(source, kind, random)
    const thrown = planted && (await thrownBy(planted.source))
    if (thrown) return { ...planted, kind, thrown }
  }
}

/** For the mistakes with one reading: the fixed source, from the wrong one and the first. */
const READINGS = {
  'brackets in a label': (wrong) => wrong.replace(/\[([^[\]\n]*) \(new\)\]/, '["$1 (new)"]'),
  'short arrow': (_, source) => source,
  'dash for hyphens': (_, source) => source,
  'single % comment': (wrong) =>
    wrong.replace('% to do', /^---$.*% to do.*^---$/ms.test(wrong) ? '# to do' : '%% to do'),
}

function share(label, results) {
  const passed = results.filter(Boolean).length
  console.info(`${label}: ${passed} of ${results.length}`)
  return passed / results.length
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
    expect(share('Right line', results)).toBeGreaterThan(0.97)
  })

  test.skipIf(!diagrams.length)('reports one planted mistake as one', async () => {
    const random = seeded(1414)
    const results = []
    for (const { source } of diagrams) {
      const wrong = await broken(source, Object.keys(MISTAKES), random)
      if (wrong) results.push((await diagnose(wrong.source, wrong.thrown, parse)).others.length === 0)
    }
    expect(share('Reported once', results)).toBeGreaterThan(0.98)
  })

  test.skipIf(!diagrams.length)('fixes a planted mistake in a flowchart to what was meant', async () => {
    const random = seeded(3141)
    const flowcharts = diagrams.filter(({ type }) => type === 'flowchart')
    const results = []
    for (const { source } of flowcharts) {
      const wrong = await broken(source, Object.keys(READINGS), random)
      if (!wrong) continue
      const fix = await fixDiagram(wrong.source, parse)
      results.push(fix?.source === READINGS[wrong.kind](wrong.source, source))
    }
    expect(results.length).toBeGreaterThan(flowcharts.length * 0.95)
    expect(share('Rightly fixed', results)).toBeGreaterThan(0.95)
  })
})
