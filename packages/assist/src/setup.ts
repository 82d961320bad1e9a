import type { Checker } from './checker.ts'
import type { Load } from './packages.ts'

/** A language model of the AI SDK. It is described by its shape, so that our types do not need `ai` installed. */
export interface ModelObject {
  readonly specificationVersion: string
  readonly provider: string
  readonly modelId: string
}

export interface Limits {
  /** Milliseconds to wait for each answer. Two minutes by default; a local model may need more. */
  timeout?: number | undefined
  /** Stops the work, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined
}

export interface Setup extends Checker, Limits {
  model?: ModelObject | undefined
  load?: Load
}
