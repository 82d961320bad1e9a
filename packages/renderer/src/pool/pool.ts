import { availableParallelism } from 'node:os'
import { LOAD_LAYOUT, mayNeedLayout } from '../layout/expected.ts'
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

/** Diagrams that ELK lays out, and all the others. */
type Lane = 'elk' | 'plain'
const LANES: Lane[] = ['elk', 'plain']
const laneOf = (task: Task): Lane => (mayNeedLayout(task) ? 'elk' : 'plain')

/** A new worker takes as long to load and warm up as a warm one takes for about this many diagrams. */
const QUEUE_PER_THREAD = 16
/** A worker that warms up keeps a second core busy compiling, so past half the cores a new one pays off much later. */
const QUEUE_PER_CROWDED_THREAD = 100
/** The two lanes share little code, so a worker for each costs little more than one that warms up for both. */
const QUEUE_PER_LANE = 8
const queuePerThread = (others: number): number =>
  (others + 1) * 2 > availableParallelism() ? QUEUE_PER_CROWDED_THREAD : QUEUE_PER_THREAD
const MOST_THREADS = 8
/** A development server runs for days, and should give the memory back. */
const IDLE_MILLISECONDS = 120_000

/** Workers that start when there is work for them, and never hold the process open when there is none. */
export class Pool {
  readonly #settings: ThreadSettings
  readonly #size: number
  readonly #queues: Record<Lane, Queued[]> = { elk: [], plain: [] }
  readonly #threads = new Map<Thread, 'starting' | 'idle' | 'busy'>()
  readonly #lanes = new WeakMap<Thread, Lane>()
  readonly #used = new WeakSet<Thread>()
  /** Also what keeps the process alive while work waits, as the workers themselves never do. */
  #timer: NodeJS.Timeout | undefined

  constructor(settings: ThreadSettings, size = Math.min(availableParallelism(), MOST_THREADS)) {
    this.#settings = settings
    this.#size = size
  }

  /** Rejects only if no worker can start. */
  run(task: Task, helper?: Helper): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      this.#queues[laneOf(task)].push({ task, helper, resolve, reject })
      this.#dispatch()
    })
  }

  /** Starts a worker ahead of the work. Most diagrams are flowcharts. */
  prepare(): void {
    if (this.#threads.size === 0) this.#start('elk')
    this.#dispatch()
  }

  /** Stops the workers that have nothing to do. The next task starts one again. */
  async rest(): Promise<void> {
    if (this.#waiting > 0) return
    const spare = [...this.#threads].flatMap(([thread, state]) => (state === 'busy' ? [] : [thread]))
    for (const thread of spare) this.#threads.delete(thread)
    await Promise.all(spare.map((thread) => thread.stop()))
  }

  get #waiting(): number {
    return this.#queues.elk.length + this.#queues.plain.length
  }

  #serves(lane: Lane): boolean {
    return [...this.#threads.keys()].some((thread) => thread.isAlive && this.#lanes.get(thread) === lane)
  }

  #handOut(): void {
    for (const [thread, state] of this.#threads) {
      const next = state === 'idle' && thread.isAlive ? this.#nextFor(thread) : undefined
      if (next) void this.#assign(thread, next)
    }
  }

  #dispatch(): void {
    this.#handOut()
    const lane = this.#threads.size < this.#size ? this.#understaffed() : undefined
    if (lane) this.#start(lane)

    clearTimeout(this.#timer)
    this.#timer = setInterval(() => void this.rest(), IDLE_MILLISECONDS)
    if (this.#waiting === 0) this.#timer.unref()
    if (this.#waiting === 0 && this.#threads.size === 0) clearInterval(this.#timer)
  }

  /** A worker keeps to its lane while that has work. It loads ELK only if no other has, or the queue is worth it. */
  #nextFor(thread: Thread): Queued | undefined {
    const { elk, plain } = this.#queues
    if (this.#lanes.get(thread) === 'elk') return elk.shift() ?? plain.shift()
    if (plain.length > 0 || elk.length === 0) return plain.shift()
    if (this.#serves('elk') && elk.length <= queuePerThread(this.#threads.size - 1)) return undefined
    this.#lanes.set(thread, 'elk')
    return elk.shift()
  }

  /** The lane that a new worker would pay off in. */
  #understaffed(): Lane | undefined {
    const { elk, plain } = this.#queues
    const count = this.#threads.size
    if (this.#waiting > count * queuePerThread(count)) return elk.length >= plain.length ? 'elk' : 'plain'
    if (Math.min(elk.length, plain.length) >= QUEUE_PER_LANE) return LANES.find((lane) => !this.#serves(lane))
    return undefined
  }

  #start(lane: Lane): void {
    const thread = new Thread(this.#settings, lane === 'elk' ? [LOAD_LAYOUT] : [])
    this.#lanes.set(thread, lane)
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
        for (const { reject } of LANES.flatMap((each) => this.#queues[each].splice(0))) reject(failedStart(cause))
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
      if (mayBeInnocent) this.#queues[laneOf(queued.task)].unshift({ ...queued, isRetry: true })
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
