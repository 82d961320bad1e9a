import { resourceLimits, Worker } from 'node:worker_threads'
import { watchHeap } from '@mermaid-press/renderer/worker'

/** A graph as JSON, or why there is none. */
export type LayoutAnswer = { graph: string } | { failure: string; isTooDeep: boolean }

const HEAP = { ...resourceLimits, maxYoungGenerationSizeMb: 24 }

let thread: Worker | undefined
const waiting: ((answer: LayoutAnswer) => void)[] = []

/**
 * ELK takes as long to load as all the rest of a first diagram, so it loads beside Mermaid, on a thread of its own.
 * That thread ends with the worker that started it. Its errors have no listener, and so end that worker too.
 */
export function startLayoutThread(): Worker {
  thread ??= new Worker(new URL('./layout-worker.js', import.meta.url), {
    resourceLimits: HEAP,
  }).on('message', (answer: LayoutAnswer) => waiting.shift()?.(answer))
  return thread
}

function endThisWorker(cause: Error): void {
  process.nextTick(() => {
    throw cause
  })
}

export async function layOut(graph: string): Promise<string> {
  const worker = startLayoutThread()
  worker.postMessage(graph)
  const unwatch = watchHeap(worker, HEAP, endThisWorker)
  const answer = await new Promise<LayoutAnswer>((resolve) => waiting.push(resolve))
  unwatch()
  if ('failure' in answer) throw new (answer.isTooDeep ? RangeError : Error)(answer.failure)
  return answer.graph
}
