import { type ResourceLimits, Worker } from 'node:worker_threads'
import type { MermaidConfig, ResolvedOptions } from '@mermaid-press/config'
import { heapLimits, watchHeap } from './heap.ts'
import type { Answer, FromWorker, Outcome, Task } from './protocol.ts'

export interface ThreadSettings {
  /** The worker's module. */
  file: string
  workerData: unknown
  limits: ResolvedOptions['limits']
}

/** `signal` aborts when the diagram's thread is stopped. */
export type Helper = (source: string, config: MermaidConfig, id: string, signal: AbortSignal) => Promise<string>

/** V8 would take four times this on a large machine, which costs more in fresh pages than it saves in collections. */
const YOUNG_MEGABYTES = 48

export class TimeLimitError extends Error {}

/** One worker. Once it has failed in any way, it is of no more use. */
export class Thread {
  /** Rejects if the worker cannot start. */
  readonly ready: Promise<void>
  /** Resolves with the cause when the worker is gone. */
  readonly ended: Promise<Error>
  readonly #worker: Worker
  readonly #seconds: number
  readonly #heap: ResourceLimits
  readonly #life = new AbortController()
  #running: { finish(outcome: Outcome): void; fail(cause: Error): void; helper: Helper | undefined } | undefined
  #answers = Promise.resolve()

  constructor({ file, workerData, limits }: ThreadSettings) {
    this.#seconds = limits.seconds
    this.#heap = heapLimits(limits.megabytes, YOUNG_MEGABYTES)
    this.#worker = new Worker(file, {
      workerData,
      resourceLimits: this.#heap,
      // The host's loaders and flags are not for the engine. Its output is silenced in `serve`, not captured here:
      // one line on a captured stream, such as a warning of Node's, would hold the process open for ever.
      execArgv: [],
    })
    const { signal } = this.#life
    this.ended = new Promise((resolve) => signal.addEventListener('abort', () => resolve(signal.reason)))
    this.ready = new Promise((resolve, reject) => {
      void this.ended.then(reject)
      this.#worker.on('message', (message: FromWorker) => {
        if (message.kind === 'ready') resolve()
        else if (message.kind === 'drawInBrowser') this.#answers = this.#answers.then(() => this.#answer(message))
        else this.#running?.finish(message)
      })
    })
    this.#worker.on('error', (error) => void this.stop(error instanceof Error ? error : new Error(String(error))))
    this.#worker.on('exit', (code) => void this.stop(new Error(`it ended with code ${code}`)))
    this.#worker.unref()
  }

  get isAlive(): boolean {
    return !this.#life.signal.aborted
  }

  /** Rejects only when the worker is lost. */
  async run(task: Task, helper?: Helper): Promise<Outcome> {
    const { promise, resolve, reject } = Promise.withResolvers<Outcome>()
    const running = { finish: resolve, fail: reject, helper }
    this.#running = running
    const expire = (): void => void (this.#running === running && this.stop(new TimeLimitError()))
    // A host that was busy may find its timer due and the drawing waiting: the drawing is read first.
    const timer = setTimeout(() => setImmediate(expire), this.#seconds * 1000)
    const unwatch = watchHeap(this.#worker, this.#heap, (cause) => void this.stop(cause))
    try {
      this.#worker.postMessage(task)
      return await promise
    } finally {
      clearTimeout(timer)
      unwatch()
      this.#running = undefined
    }
  }

  async stop(cause = new Error('it was closed')): Promise<void> {
    this.#life.abort(cause)
    this.#running?.fail(cause)
    await this.#worker.terminate()
  }

  async #answer({ source, config, id }: Extract<FromWorker, { kind: 'drawInBrowser' }>): Promise<void> {
    let answer: Answer
    try {
      const helper = this.#running?.helper
      if (!helper) throw new Error('There is no browser to draw with.')
      answer = { kind: 'answer', svg: await helper(source, config, id, this.#life.signal) }
    } catch (error) {
      answer = { kind: 'refusal', message: (error as Error).message }
    }
    this.#worker.postMessage(answer)
  }
}
