import { expect, test } from 'vitest'
import { corpus } from '../../../test/support/data.ts'
import { elementsOf } from '../src/canvas/elements.ts'
import { layOut } from '../src/canvas/layout.ts'
import { readFlowchart } from '../src/flowchart/index.ts'

const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height
const holds = (a, b) => a.x < b.x && a.y < b.y && a.x + a.width > b.x + b.width && a.y + a.height > b.y + b.height

function expectSoundLayout(source) {
  const chart = readFlowchart(source)
  const layout = layOut(chart)
  const items = [...chart.nodes, ...chart.subgraphs].map((item) => ({ ...item, ...layout.boxes.get(item.id) }))
  const strays = items.filter((item) => item.parent && !holds(layout.boxes.get(item.parent), item))
  const covered = items.filter((a) => items.some((b) => a !== b && a.parent === b.parent && overlap(a, b)))
  expect([...strays, ...covered], source).toEqual([])
  const { nodes, edges } = elementsOf(chart, layout, {}, new Set())
  expect([nodes.length, edges.length], source).toEqual([items.length, chart.links.length])
  expect(edges.map(({ data }) => data.path).join(), source).not.toMatch(/NaN|Infinity|undefined/)
}

test.each([
  'graph TD',
  'graph TD\nsubgraph empty\nend\nA --> empty',
  'graph LR\nconstructor --> __proto__ --> __proto__\nconstructor --> __proto__',
  'graph LR\nsubgraph a\nb\nend\nsubgraph b\na --> C\nend\nC --> b',
])('lays out %j', expectSoundLayout)

const flowcharts = corpus('wild.jsonl').filter(({ type }) => type === 'flowchart')
test.skipIf(!flowcharts.length)('keeps the nodes of real flowcharts apart and inside their subgraphs', () => {
  for (const { source } of flowcharts) expectSoundLayout(source)
})
