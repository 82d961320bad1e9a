import type { APICallError } from 'ai'
import { AssistError, excerpt } from './error.ts'

interface SetupFault {
  statuses: number[]
  /** Providers give status 400 for a bad picture and for a bad account alike, so only their words tell them apart. */
  words: RegExp
  explain(model: string, said: string): string
}

/** What would befall every question, until the user changes something. */
const SETUP_FAULTS: SetupFault[] = [
  {
    statuses: [402],
    words: /credit balance|insufficient (balance|credit|funds)|API usage limits|billing/i,
    explain: (model, said) =>
      `The account for ${model} has no credit left or has reached its spending limit (${said}).`,
  },
  {
    statuses: [401, 403],
    words: /(invalid|incorrect|missing|valid) API.key|API.key (is )?(not valid|not found|invalid|expired)/i,
    explain: (model, said) => `The key for ${model} was not accepted (${said}).`,
  },
  {
    statuses: [],
    words: /location is not supported|not available in your country|organization has been (disabled|restricted)/i,
    explain: (model, said) => `${model} is not open to this account or region (${said}).`,
  },
  {
    statuses: [404],
    words: /(invalid|unknown|not a valid) model|model (not found|does not exist)|unexpected model name/i,
    explain: (model, said) => `${model} was not found (${said}). Check its id and the base URL.`,
  },
  {
    statuses: [],
    words: /not support (images|image input|vision)|image input (is not supported|modality)|not a multimodal model/i,
    explain: (model, said) => `${model} cannot read pictures (${said}). Name a model that can.`,
  },
]

/** The failure that a provider's error stands for, if asking again cannot help. */
export function lastingFailureOf(error: APICallError, model: string): AssistError | undefined {
  if (fetchStoppedWaiting(error)) {
    const message = `The fetch of ${model} stopped waiting before the timeout. Give its provider one that waits longer.`
    return new AssistError('timeout', message, { cause: error })
  }
  // OpenAI gives an empty account the status of a rate limit.
  const status = error.statusCode === 429 && error.responseBody?.includes('insufficient_quota') ? 402 : error.statusCode
  const message = messageOf(error)
  const fault = SETUP_FAULTS.find(({ statuses, words }) =>
    status === 400 ? words.test(message) : statuses.includes(status ?? 0),
  )
  return fault && new AssistError('setup', fault.explain(model, quoted(error)), { cause: error })
}

/** The failure for any other error, once the SDK has stopped asking again. */
export function failureOf(cause: unknown, model: string): AssistError {
  const error: Reported = cause instanceof Error ? cause : { message: String(cause) }
  const [status, said] = [error.statusCode, quoted(error)]
  const failure = (reason: AssistError['reason'], message: string) => new AssistError(reason, message, { cause })
  if (status === 429) return failure('unavailable', `${model} is over its rate limit (${said}). Try again later.`)
  if (status === 400 || status === 413) return failure('input', `${model} did not take the request (${said}).`)
  return failure('unavailable', `${model} could not be asked (${said}).`)
}

type Reported = Pick<APICallError, 'message' | 'statusCode' | 'responseBody'>

const quoted = (error: Reported): string =>
  `${error.statusCode ? `${error.statusCode}: ` : ''}${excerpt(messageOf(error))}`

/** The SDK reads only OpenAI's own form of an error, and says "Bad Request" for those of many compatible servers. */
function messageOf({ message, responseBody = '' }: Reported): string {
  try {
    const [body] = [JSON.parse(responseBody)].flat()
    const places: unknown[] = [body.error?.message, body.error, body.message, body.detail]
    return places.find((text) => typeof text === 'string') ?? message
  } catch {
    return message
  }
}

function fetchStoppedWaiting(error: unknown): boolean {
  if (!(error instanceof Error)) return false
  return (
    ('code' in error && /^UND_ERR_(HEADERS|BODY)_TIMEOUT$/.test(`${error.code}`)) || fetchStoppedWaiting(error.cause)
  )
}
