import { once } from 'node:events'
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'

/** A text, or `{ text, finish }`, `{ status }` or `{ hang }`; or a function of the request that gives one. */
export type Reply = string | { text?: string; finish?: 'cut' | 'refused'; status?: number; hang?: true }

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
    const send = (status, body) =>
      response
        .writeHead(status, { 'content-type': 'application/json', 'retry-after-ms': '1' })
        .end(JSON.stringify(body))
    const [provider, wire] = Object.entries(WIRES).find(([, { path }]) => path.test(incoming.url)) ?? []
    if (!wire) return send(404, {})
    const body = await json(incoming)
    const turns = wire.turns(body).map((turn) => JSON.stringify(turn))
    const request = { provider, url: incoming.url, key: wire.key(incoming.headers), body, turns }
    const next = replies[requests.push(request) - 1] ?? replies.at(-1)
    const reply = typeof next === 'function' ? next(request) : next
    const { text, finish, status, hang } = typeof reply === 'string' ? { text: reply } : reply
    if (status) send(status, wire.error('Not now', status))
    else if (!hang) send(200, wire.answer(text, finish))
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

/** Bytes that start as a PNG does. The server never looks further than `name`. */
export const picture = (name: string) => Buffer.concat([Buffer.from('89504e470d0a1a0a', 'hex'), Buffer.from(name)])
