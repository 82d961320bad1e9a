import { type ResourceLimits, Worker } from 'node:worker_threads'

const WATCH_MILLISECONDS = 100
/** Node 22.16 and later can ask a busy worker for the size of its heap. */
const CAN_WATCH = 'getHeapStatistics' in Worker.prototype
/** V8 ends the whole process, not the thread, if one large array is what crosses its own limit. So that stays out of reach. */
const HEADROOM = CAN_WATCH ? 1.5 : 1

export const OUT_OF_MEMORY = 'ERR_WORKER_OUT_OF_MEMORY'

export const heapLimits = (megabytes: number, youngMegabytes: number): ResourceLimits => ({
  maxOldGenerationSizeMb: megabytes * HEADROOM,
  maxYoungGenerationSizeMb: youngMegabytes,
})

/** Calls `onPast` when a worker that was given `limits` outgrows them, less the headroom. Gives a function that ends the watch. */
export function watchHeap(worker: Worker, limits: ResourceLimits, onPast: (cause: Error) => void): () => void {
  if (!CAN_WATCH) return () => {}
  const { maxOldGenerationSizeMb = Infinity, maxYoungGenerationSizeMb = 0 } = limits
  const bytes = (maxOldGenerationSizeMb / HEADROOM + maxYoungGenerationSizeMb) * 2 ** 20
  let isOn = true
  const timer = setTimeout(async () => {
    // A worker that has just ended cannot answer, and its end is reported elsewhere.
    const heap = await worker.getHeapStatistics().catch(() => undefined)
    if (!isOn || !heap) return
    if (heap.used_heap_size <= bytes) timer.refresh()
    else onPast(Object.assign(new Error('its heap is full'), { code: OUT_OF_MEMORY }))
  }, WATCH_MILLISECONDS)
  return () => {
    isOn = false
    clearTimeout(timer)
  }
}
