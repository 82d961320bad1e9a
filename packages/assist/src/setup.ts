import type { Checker } from './checker.ts'
import type { Load } from './packages.ts'

/** A language model of the AI SDK. It is described by its shape, so that our types do not need `ai` installed. */
export interface ModelObject {
  readonly specificationVersion: string
  readonly provider: string
  readonly modelId: string
}

export interface Limits {
  /**
   * How long to wait for each answer, in milliseconds. A local model may need more than the default.
   *
   * @default 120_000
   */
  timeout?: number | undefined
  /** Stops the work, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined
}

export interface Setup extends Checker, Limits {
  model?: ModelObject | undefined
  load?: Load
}
