import { type ResolvedOptions, resolveOptions } from '@mermaid-press/config'
import { NeedsBrowserError, rendererFor } from '@mermaid-press/renderer'
import type { Checker } from './checker.ts'
import { accessFromEnvironment } from './environment.ts'
import { loaderOf } from './installed.ts'
import { connect, splitName } from './providers.ts'
import type { Limits, ModelObject, Setup } from './setup.ts'

/** `anthropic:<id>`, `google:<id>`, `openai-compatible:<id>`, or a language model of the AI SDK. */
export type Model = string | ModelObject

/** The options of a function that needs a model. */
export interface ModelOptions extends Limits {
  /**
   * The model to ask: `anthropic:<id>`, `google:<id>`, `openai-compatible:<id>`, or a language model object from the AI
   * SDK. For a name, the key is read from the provider's environment variable, such as `ANTHROPIC_API_KEY`.
   */
  model: Model
}

let defaults: ResolvedOptions | undefined

/** Finds the model's packages and key, and sends nothing. Answers are drawn with the `site`'s options. */
export async function setupFor(
  { model, signal, timeout }: Limits & { model?: Model | undefined },
  site?: ResolvedOptions,
): Promise<Setup> {
  defaults ??= resolveOptions({ cache: false })
  const options = site ?? defaults
  const setup = { ...checkerFor(options), signal, timeout }
  if (model === undefined) return setup
  if (typeof model !== 'string') return { ...setup, model, load: loaderOf(['ai'], options.root) }
  const { provider } = splitName(model)
  const load = loaderOf(['ai', `@ai-sdk/${provider}`], options.root)
  return { ...setup, model: await connect(model, accessFromEnvironment(provider), load), load }
}

function checkerFor(options: ResolvedOptions): Checker {
  const { draw, check, fix } = rendererFor(options)
  return {
    fix,
    // What only the reader's browser can draw, such as math, can at least be parsed.
    validate: (source) =>
      draw(source).catch((error) => (error instanceof NeedsBrowserError ? check(source) : Promise.reject(error))),
  }
}
