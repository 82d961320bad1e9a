import { applyLayout, type Part, skeleton } from '../../layout/graph.ts'
import { layOut, startLayoutThread } from '../../layout/thread.ts'

// Mermaid loads this before it measures the labels.
startLayoutThread()

let last: { question: string; answer: string } | undefined

/** Asks the one ELK of the layout thread, and remembers its last answer: the dark mode nearly always asks the same. */
export default class {
  async layout(graph: Part): Promise<Part> {
    const question = JSON.stringify(skeleton(graph))
    if (last?.question !== question) last = { question, answer: await layOut(question) }
    applyLayout(JSON.parse(last.answer), graph)
    return graph
  }
}
