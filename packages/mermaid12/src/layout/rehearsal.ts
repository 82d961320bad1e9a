import type { Part } from './graph.ts'

const node = (id: string): Part => ({ id, width: 90, height: 40 })
const link = (from: string, to: string): Part => ({
  id: from + to,
  sources: [from],
  targets: [to],
  labels: [{ text: 'x', width: 9, height: 20, layoutOptions: { 'edgeLabels.inline': 'true' } }],
})

/** A graph like Mermaid's. ELK's first layout takes several times as long as the next. */
export const REHEARSAL: Part = {
  id: 'root',
  layoutOptions: {
    'elk.algorithm': 'elk.layered',
    'elk.direction': 'RIGHT',
    'elk.hierarchyHandling': 'INCLUDE_CHILDREN',
    'elk.layered.considerModelOrder.strategy': 'NODES_AND_EDGES',
    'elk.layered.cycleBreaking.strategy': 'DEPTH_FIRST',
    'elk.layered.nodePlacement.bk.fixedAlignment': 'BALANCED',
  },
  children: [{ id: 'group', children: [node('a'), node('b')] }, node('c')],
  edges: [link('a', 'b'), link('b', 'c'), link('a', 'c')],
}
