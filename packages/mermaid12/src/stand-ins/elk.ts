import { applyLayout, type Part, skeleton } from '../layout/graph.ts'
import { layOut, startLayoutThread } from '../layout/thread.ts'
import { sameLayout } from './layout-memory.ts'

// Mermaid loads this before it measures the labels.
startLayoutThread()

/** Asks the one ELK of the layout thread. */
export default class {
  async layout(graph: Part): Promise<Part> {
    applyLayout(JSON.parse(await sameLayout(skeleton(graph), layOut)), graph)
    return graph
  }
}
