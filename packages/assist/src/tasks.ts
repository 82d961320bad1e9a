import * as core from './core.ts'
import { type Model, type ModelOptions, setupFor } from './node-setup.ts'
import type { Limits } from './setup.ts'

export interface RepairOptions extends Limits {
  /** Asked only if the rules do not help. Without it, nothing is sent anywhere. */
  model?: Model | undefined
}

export interface GenerateOptions extends ModelOptions {
  /** A diagram's source, which makes the prompt a change to it. */
  current?: string | undefined
}

/** Mends a diagram by rule, then by the model. Rejects with the diagram's `DiagramError` if neither helps. */
export async function repair(source: string, options: RepairOptions = {}): Promise<core.Repaired> {
  return core.repair(source, await setupFor(options))
}

/** Has a model write a diagram, which has been drawn by the time it is returned. */
export async function generate(prompt: string, options: GenerateOptions): Promise<core.Generated> {
  return core.generate(prompt, { ...(await setupFor({ ...options })), current: options?.current })
}

/** Has a model decide whether the bytes of a PNG, JPEG, GIF or WebP file show a diagram, and transcribe it. */
export async function convertImage(image: Uint8Array, options: ModelOptions): Promise<core.Conversion> {
  return core.convertImage(image, await setupFor({ ...options }))
}
