import { availableParallelism } from 'node:os'
import { failedStart, lostWorker } from './failure.ts'
import type { Outcome, Task } from './protocol.ts'
import { type Helper, Thread, type ThreadSettings, TimeLimitError } from './thread.ts'

interface Queued {
  task: Task
  helper: Helper | undefined
  resolve(outcome: Outcome): void
  reject(error: Error): void
  isRetry?: boolean
}

const CORES = availableParallelism()
/** A new worker takes as long to load and warm up as a warm one takes for about this many diagrams. */
const QUEUE_PER_THREAD = 16
/** A worker that warms up keeps a second core busy compiling, so past half the cores a new one pays off much later. */
const QUEUE_PER_CROWDED_THREAD = 100
const queuePerThread = (others: number): number =>
  (others + 1) * 2 > CORES ? QUEUE_PER_CROWDED_THREAD : QUEUE_PER_THREAD
const MOST_THREADS = 8
/** A development server runs for days, and should give the memory back. */
const IDLE_MILLISECONDS = 120_000

/** Workers that start when there is work for them, and never hold the process open when there is none. */
export class Pool {
  readonly #settings: ThreadSettings
  readonly #size: number
  readonly #queue: Queued[] = []
  readonly #threads = new Map<Thread, 'starting' | 'idle' | 'busy'>()
  readonly #used = new WeakSet<Thread>()
  /** Also what keeps the process alive while work waits, as the workers themselves never do. */
  #timer: NodeJS.Timeout | undefined

  constructor(settings: ThreadSettings, size = Math.min(CORES, MOST_THREADS)) {
    this.#settings = settings
    this.#size = size
  }

  /** Rejects only if no worker can start. */
  run(task: Task, helper?: Helper): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      this.#queue.push({ task, helper, resolve, reject })
      this.#dispatch()
    })
  }

  /** Starts a worker ahead of the work. */
  prepare(): void {
    if (this.#threads.size === 0) this.#start()
    this.#dispatch()
  }

  /** Stops the workers that have nothing to do. The next task starts one again. */
  async rest(): Promise<void> {
    if (this.#queue.length > 0) return
    const spare = [...this.#threads].flatMap(([thread, state]) => (state === 'busy' ? [] : [thread]))
    for (const thread of spare) this.#threads.delete(thread)
    await Promise.all(spare.map((thread) => thread.stop()))
  }

  #handOut(): void {
    for (const [thread, state] of this.#threads) {
      const next = state === 'idle' && thread.isAlive ? this.#queue.shift() : undefined
      if (next) void this.#assign(thread, next)
    }
  }

  #dispatch(): void {
    this.#handOut()
    const count = this.#threads.size
    if (count < this.#size && this.#queue.length > count * queuePerThread(count)) this.#start()

    clearTimeout(this.#timer)
    this.#timer = setInterval(() => void this.rest(), IDLE_MILLISECONDS)
    if (this.#queue.length === 0) this.#timer.unref()
    if (this.#queue.length === 0 && this.#threads.size === 0) clearInterval(this.#timer)
  }

  #start(): void {
    const thread = new Thread(this.#settings)
    this.#threads.set(thread, 'starting')
    thread.ready.then(
      async () => {
        this.#release(thread)
        await thread.ended
        this.#threads.delete(thread)
        this.#dispatch()
      },
      (cause) => {
        // With other workers at work, the next to finish tries again.
        if (!this.#threads.delete(thread)) return
        if (this.#threads.size > 0) return this.#handOut()
        for (const { reject } of this.#queue.splice(0)) reject(failedStart(cause))
        this.#dispatch()
      },
    )
  }

  async #assign(thread: Thread, queued: Queued): Promise<void> {
    this.#threads.set(thread, 'busy')
    try {
      queued.resolve(await thread.run(queued.task, queued.helper))
    } catch (cause) {
      // What an earlier diagram left behind may be to blame.
      const mayBeInnocent = this.#used.has(thread) && !queued.isRetry && !(cause instanceof TimeLimitError)
      if (mayBeInnocent) this.#queue.unshift({ ...queued, isRetry: true })
      else queued.resolve(lostWorker(cause as Error, this.#settings.limits))
    }
    this.#used.add(thread)
    this.#release(thread)
  }

  #release(thread: Thread): void {
    if (thread.isAlive) this.#threads.set(thread, 'idle')
    this.#dispatch()
  }
}
