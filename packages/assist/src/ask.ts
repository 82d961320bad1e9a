import type { LanguageModel, ModelMessage } from 'ai'
import { AssistError, excerpt } from './error.ts'
import { loadBundled } from './packages.ts'
import type { Setup } from './setup.ts'

const TIMEOUT = 120_000
const RETRIES_WHEN_BUSY = 2

export interface Reply {
  text: string
  isCutOff: boolean
}

/** One question to the model. The SDK waits and asks again when the server is busy. */
export async function ask(instructions: string, messages: ModelMessage[], setup: Setup): Promise<Reply> {
  const { model, signal, timeout = TIMEOUT, load = loadBundled } = setup
  // The SDK would send a string to its maker's gateway, which the user has not named.
  if (typeof model !== 'object' || !model?.specificationVersion) {
    throw new AssistError('setup', 'Name a model, such as "anthropic:<id>", or give a language model of the AI SDK.')
  }
  const sdk = await load('ai')
  const deadline = AbortSignal.timeout(timeout)
  const { text, finishReason } = await sdk
    .generateText({
      model: model as LanguageModel,
      instructions,
      messages,
      maxRetries: RETRIES_WHEN_BUSY,
      abortSignal: signal ? AbortSignal.any([signal, deadline]) : deadline,
    })
    .catch((thrown: unknown) => {
      signal?.throwIfAborted()
      if (deadline.aborted) throw new AssistError('timeout', `${model.modelId} gave no answer in ${timeout / 1000} s.`)
      const error = sdk.RetryError.isInstance(thrown) ? thrown.lastError : thrown
      throw failureOf(error, sdk.APICallError.isInstance(error) ? error.statusCode : undefined, model.modelId)
    })
  if (finishReason === 'content-filter') throw new AssistError('refused', `${model.modelId} refused to answer.`)
  return { text, isCutOff: finishReason === 'length' }
}

function failureOf(cause: unknown, status: number | undefined, model: string): AssistError {
  const said = `${status ? `${status}: ` : ''}${excerpt(cause instanceof Error ? cause.message : String(cause))}`
  const failure = (reason: AssistError['reason'], message: string) => new AssistError(reason, message, { cause })
  if (status === 401 || status === 403) return failure('setup', `The key for ${model} was not accepted (${said}).`)
  if (status === 404) return failure('setup', `${model} was not found (${said}). Check its id and the base URL.`)
  if (status === 429) return failure('unavailable', `${model} is over its rate limit (${said}). Try again later.`)
  if (status === 400 || status === 413) return failure('input', `${model} did not take the request (${said}).`)
  return failure('unavailable', `${model} could not be asked (${said}).`)
}
