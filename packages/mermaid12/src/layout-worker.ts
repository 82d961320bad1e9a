import { createRequire } from 'node:module'
import { parentPort, receiveMessageOnPort } from 'node:worker_threads'
import { isolate, resetRandom } from '@mermaid-press/drawing'
import Elk, { type ELK } from 'elkjs/lib/elk-api.js'
import { type Part, skeleton } from './layout/graph.ts'
import { REHEARSAL } from './layout/rehearsal.ts'
import type { LayoutAnswer } from './layout/thread.ts'

const OTHER_ALGORITHM = /algorithm":"(?!(elk\.)?layered")/

isolate()
// ELK passes each question and each answer through a timer of no length, which Node makes a millisecond.
Object.assign(globalThis, { setTimeout: (task: () => void) => setImmediate(task) })
// The build copies this file as it is: inside a bundle it takes over twice as long to load.
const { Worker: InThisThread } = createRequire(import.meta.url)('./elk.cjs')
const workerFactory = () => new InThisThread()
// Setting up an algorithm takes time, and nearly every diagram uses the one.
const layeredOnly = new Elk({ workerFactory, algorithms: ['layered'] })
let complete: ELK | undefined

async function answer(graph: string): Promise<LayoutAnswer> {
  try {
    if (OTHER_ALGORITHM.test(graph)) complete ??= new Elk({ workerFactory })
    resetRandom()
    const result = await (complete ?? layeredOnly).layout(JSON.parse(graph))
    return { graph: JSON.stringify(skeleton(result as unknown as Part)) }
  } catch (error) {
    return { failure: error instanceof Error ? error.message : String(error), isTooDeep: error instanceof RangeError }
  }
}

const reply = async (graph: string): Promise<void> => parentPort?.postMessage(await answer(graph))

// This thread is usually ready before Mermaid has measured its first diagram, and rehearses in that time.
const first = parentPort && receiveMessageOnPort(parentPort)
let turn: Promise<unknown> = first ? reply(first.message) : answer(JSON.stringify(REHEARSAL))
parentPort?.on('message', (graph: string) => {
  turn = turn.then(() => reply(graph))
})
