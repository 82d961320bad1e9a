import * as core from './core.ts'
import { type Model, type ModelOptions, setupFor } from './node-setup.ts'
import type { Limits } from './setup.ts'

/** The options of `repair`. */
export interface RepairOptions extends Limits {
  /** The model to ask if the built-in fix rules do not help. By default there is none, and nothing is sent anywhere. */
  model?: Model | undefined
}

/** The options of `generate`. */
export interface GenerateOptions extends ModelOptions {
  /** The source of a diagram for the prompt to change. By default, the model writes a new diagram. */
  current?: string | undefined
}

/**
 * Fixes a diagram's mistakes with the built-in fix rules, and then with the model, if you give one. It rejects with the
 * diagram's `DiagramError` if neither helps, and with an error named `AssistError` if the model cannot be asked.
 *
 * @example
 * const { source, changes } = await repair('flowchart LR\n  A[Build (fast)] --> B')
 */
export async function repair(source: string, options: RepairOptions = {}): Promise<core.Repaired> {
  return core.repair(source, await setupFor(options))
}

/**
 * Asks a model to write a diagram, or to change the one in `current`. The diagram is checked before it is returned, and
 * the model gets three attempts. A failure rejects with an error named `AssistError`, whose `reason` gives the kind.
 *
 * @example
 * const { title, source } = await generate('How a password is reset', { model: 'anthropic:<id>' })
 */
export async function generate(prompt: string, options: GenerateOptions): Promise<core.Generated> {
  return core.generate(prompt, { ...(await setupFor({ ...options })), current: options?.current })
}

/**
 * Asks a model whether a picture shows a diagram, and if so to write it in Mermaid. `image` is the content of a PNG,
 * JPEG, GIF or WebP file. A failure rejects with an error named `AssistError`.
 *
 * @example
 * const { isDiagram, confidence, source } = await convertImage(await readFile('flow.png'), { model: 'google:<id>' })
 */
export async function convertImage(image: Uint8Array, options: ModelOptions): Promise<core.Conversion> {
  return core.convertImage(image, await setupFor({ ...options }))
}
