import { once } from 'node:events'
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'

/** A text, or `{ text, finish }`, `{ status, body }` or `{ hang }`; or a function of the request that gives one. */
export type Reply =
  | string
  | {
      text?: string
      finish?: 'cut' | 'refused'
      status?: number
      body?: object
      hang?: true
      /** Holds back this part of the answer until the promise settles. */
      wait?: { before: 'headers' | 'body'; until: Promise<unknown> }
    }

const KEY = 'test-key'

const WIRES = {
  anthropic: {
    path: /^\/anthropic\/messages$/,
    key: (headers) => headers['x-api-key'],
    turns: (body) => body.messages,
    answer: (text, finish) => ({
      id: 'msg_1',
      type: 'message',
      role: 'assistant',
      model: 'small',
      content: text ? [{ type: 'text', text }] : [],
      stop_reason: { cut: 'max_tokens', refused: 'refusal' }[finish] ?? 'end_turn',
      stop_sequence: null,
      usage: { input_tokens: 1, output_tokens: 1 },
    }),
    error: (message) => ({ type: 'error', error: { type: 'api_error', message } }),
  },
  google: {
    path: /^\/google\/models\/[^/]+:generateContent$/,
    key: (headers) => headers['x-goog-api-key'],
    turns: (body) => body.contents,
    answer: (text, finish) => ({
      candidates: [
        {
          ...(text && { content: { role: 'model', parts: [{ text }] } }),
          finishReason: { cut: 'MAX_TOKENS', refused: 'SAFETY' }[finish] ?? 'STOP',
        },
      ],
      usageMetadata: { promptTokenCount: 1, candidatesTokenCount: 1, totalTokenCount: 2 },
    }),
    error: (message, code) => ({ error: { code, message, status: 'UNAVAILABLE' } }),
  },
  'openai-compatible': {
    path: /^\/openai\/chat\/completions$/,
    key: (headers) => headers.authorization?.replace('Bearer ', ''),
    turns: (body) => body.messages.filter(({ role }) => role !== 'system'),
    answer: (text, finish) => ({
      id: 'chatcmpl-1',
      object: 'chat.completion',
      created: 1,
      model: 'small',
      choices: [
        {
          index: 0,
          message: { role: 'assistant', content: text || null },
          finish_reason: { cut: 'length', refused: 'content_filter' }[finish] ?? 'stop',
        },
      ],
      usage: { prompt_tokens: 1, completion_tokens: 1, total_tokens: 2 },
    }),
    error: (message) => ({ error: { message, type: 'server_error' } }),
  },
}

export const PROVIDERS = Object.keys(WIRES)

/**
 * A server on loopback that speaks the three wire formats, until the test ends. It gives `replies` in turn, and the
 * last one from then on. `env` points every provider at it, so that no request can leave the machine.
 */
export async function modelServer(...replies: (Reply | ((request) => Reply))[]) {
  const requests = []
  const server = createServer(async (incoming, response) => {
    async function send(status, body, wait?) {
      response.writeHead(status, { 'content-type': 'application/json', 'retry-after-ms': '1' })
      if (wait?.before === 'body') response.flushHeaders()
      await wait?.until
      response.end(JSON.stringify(body))
    }
    const [provider, wire] = Object.entries(WIRES).find(([, { path }]) => path.test(incoming.url)) ?? []
    if (!wire) return send(404, {})
    const body = await json(incoming)
    const turns = wire.turns(body).map((turn) => JSON.stringify(turn))
    const request = { provider, url: incoming.url, key: wire.key(incoming.headers), body, turns }
    const next = replies[requests.push(request) - 1] ?? replies.at(-1)
    const reply = typeof next === 'function' ? next(request) : next
    const { text, finish, status, body: error, hang, wait } = typeof reply === 'string' ? { text: reply } : reply
    if (status) send(status, error ?? wire.error('Not now', status))
    else if (!hang) send(200, wire.answer(text, finish), wait)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  const url = `http://127.0.0.1:${server.address().port}`
  const env = {
    ANTHROPIC_BASE_URL: `${url}/anthropic`,
    ANTHROPIC_API_KEY: KEY,
    GOOGLE_GENERATIVE_AI_BASE_URL: `${url}/google`,
    GOOGLE_GENERATIVE_AI_API_KEY: KEY,
    OPENAI_COMPATIBLE_BASE_URL: `${url}/openai`,
    OPENAI_COMPATIBLE_API_KEY: KEY,
  }
  return { env, requests }
}

const fromGoogle = (message, status, details = []) => ({ error: { code: 400, message, status, details } })
const fromAnthropic = (message) => ({ type: 'error', error: { type: 'invalid_request_error', message } })

/** Errors in the form that the providers give them, from their users' public reports. */
export const ERRORS = {
  googleKey: fromGoogle('API key not valid. Please pass a valid API key.', 'INVALID_ARGUMENT', [
    { '@type': 'type.googleapis.com/google.rpc.ErrorInfo', reason: 'API_KEY_INVALID', domain: 'googleapis.com' },
  ]),
  googleOldKey: fromGoogle('API key expired. Please renew the API key.', 'INVALID_ARGUMENT'),
  googleRegion: fromGoogle('User location is not supported for the API use.', 'FAILED_PRECONDITION'),
  anthropicCredit: fromAnthropic(
    'Your credit balance is too low to access the Anthropic API. Please go to Plans & Billing to upgrade or purchase credits.',
  ),
  anthropicLimit: fromAnthropic(
    'You have reached your specified API usage limits. You will regain access on 2026-11-01 at 00:00 UTC.',
  ),
  xaiKey: { code: 'Client specified an invalid argument', error: 'Incorrect API key provided: te***ey.' },
  openaiModel: { error: { message: 'invalid model ID', type: 'invalid_request_error', param: null, code: null } },
  openaiQuota: {
    error: {
      message: 'You exceeded your current quota, please check your plan and billing details.',
      type: 'insufficient_quota',
      code: 'insufficient_quota',
    },
  },
}

/** Bytes that start as a PNG does. The server never looks further than `name`. */
export const picture = (name: string) => Buffer.concat([Buffer.from('89504e470d0a1a0a', 'hex'), Buffer.from(name)])
