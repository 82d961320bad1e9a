import type { LanguageModel, LanguageModelMiddleware, ModelMessage } from 'ai'
import { AssistError } from './error.ts'
import { failureOf, lastingFailureOf } from './failure.ts'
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
  // The SDK asks again only after an error of its own.
  const middleware: LanguageModelMiddleware = {
    async wrapGenerate({ doGenerate }) {
      try {
        return await doGenerate()
      } catch (error) {
        throw (sdk.APICallError.isInstance(error) && lastingFailureOf(error, model.modelId)) || error
      }
    },
  }
  const deadline = AbortSignal.timeout(timeout)
  const { text, finishReason } = await sdk
    .generateText({
      model: sdk.wrapLanguageModel({ model: model as Exclude<LanguageModel, string>, middleware }),
      instructions,
      messages,
      maxRetries: RETRIES_WHEN_BUSY,
      abortSignal: signal ? AbortSignal.any([signal, deadline]) : deadline,
    })
    .catch((thrown: unknown) => {
      signal?.throwIfAborted()
      if (deadline.aborted) throw new AssistError('timeout', `${model.modelId} gave no answer in ${timeout / 1000} s.`)
      const error = sdk.RetryError.isInstance(thrown) ? thrown.lastError : thrown
      throw error instanceof AssistError ? error : failureOf(error, model.modelId)
    })
  if (finishReason === 'content-filter') throw new AssistError('refused', `${model.modelId} refused to answer.`)
  return { text, isCutOff: finishReason === 'length' }
}
