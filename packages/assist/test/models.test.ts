import path from 'node:path'
import { createOpenAICompatible } from '@ai-sdk/openai-compatible'
import { build } from 'esbuild'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { convertImage, generate, repair } from '../../../dist/assist.js'
import { DiagramError } from '../../../dist/index.js'
import { ERRORS, modelServer, PROVIDERS, picture } from '../../../test/support/model-server.ts'

const GOOD = 'flowchart LR\n  A[Write] --> B[Publish]'
const WRONG = 'flowchart LR\n  A[Write] --> --> B[Publish]'
const fence = (source) => `\`\`\`mermaid\n${source}\n\`\`\``
const answer = (source) => `Title: Posting\nExplanation: A post goes out.\n${fence(source)}`

async function serve(...replies) {
  const server = await modelServer(...replies)
  for (const [name, value] of Object.entries(server.env)) vi.stubEnv(name, value)
  return server
}
afterEach(() => vi.unstubAllEnvs())

/** Shortens fetch's own limits of 300 s. Gives a function that resolves once a request has run into them, twice. */
async function shortenFetchLimits() {
  const { env } = await modelServer({ hang: true })
  await fetch('data:,')
  const [first, second] = [1, 2].map((version) => Symbol.for(`undici.globalDispatcher.${version}`))
  const usual = { [first]: globalThis[first], [second]: globalThis[second] }
  const hasty = new (usual[second] ?? usual[first]).constructor({ headersTimeout: 1, bodyTimeout: 1 })
  // From Node 26 on, the first dispatcher is a wrapper of the second.
  const wrapped = usual[second] && { [first]: new usual[first].constructor(hasty), [second]: hasty }
  Object.assign(globalThis, wrapped ?? { [first]: hasty })
  onTestFinished(() => void Object.assign(globalThis, usual))
  const timeOut = () =>
    expect(
      fetch(`${env.ANTHROPIC_BASE_URL}/messages`, { method: 'POST', body: '{"messages":[]}' }),
    ).rejects.toMatchObject({ cause: { code: 'UND_ERR_HEADERS_TIMEOUT' } })
  return () => timeOut().then(timeOut)
}

describe.each(PROVIDERS)('%s', (provider) => {
  const model = `${provider}:small`

  test('gives a good answer, asked with the key and our rules', async () => {
    const { requests } = await serve(answer(GOOD))
    const result = await generate('How a post goes out', { model })
    expect(result).toEqual({ title: 'Posting', explanation: 'A post goes out.', source: GOOD })
    expect(requests).toMatchObject([{ provider, key: 'test-key', turns: [expect.stringContaining('How a post')] }])
    expect(JSON.stringify(requests[0].body)).toContain('Rules for Mermaid')
  })

  test('takes an answer that is fenced as a whole', async () => {
    await serve(`\`\`\`markdown\n${answer(GOOD)}\n\`\`\``)
    expect(await generate('A post', { model })).toMatchObject({ title: 'Posting', source: GOOD })
  })

  test('asks again after a truncated answer, though its half would draw', async () => {
    const half = 'flowchart LR\n  A[Write]'
    const { requests } = await serve({ text: half, finish: 'cut' }, `\`\`\`mermaid\n${half}`, answer(GOOD))
    expect((await generate('A post', { model })).source).toBe(GOOD)
    expect(requests.slice(1).map(({ turns }) => turns.at(-1).includes('cut off'))).toEqual([true, true])
  })

  test('sends the error of an invalid answer back, and takes the valid one', async () => {
    const { requests } = await serve(answer(WRONG), answer(GOOD))
    expect((await generate('A post', { model })).source).toBe(GOOD)
    expect(requests[1].turns).toHaveLength(3)
    expect(requests[1].turns[2]).toContain('Mermaid rejects line 2 (A[Write] --> --> B[Publish])')
  })

  test('reports a refusal, and does not insist', async () => {
    const { requests } = await serve({ finish: 'refused' })
    await expect(generate('A post', { model })).rejects.toMatchObject({ name: 'AssistError', reason: 'refused' })
    expect(requests).toHaveLength(1)
  })

  test('waits out one 429, and reports one that lasts', async () => {
    const { requests } = await serve({ status: 429 }, answer(GOOD), { status: 429 })
    expect((await generate('A post', { model })).source).toBe(GOOD)
    await expect(generate('A post', { model })).rejects.toThrow('small is over its rate limit (429: Not now)')
    expect(requests).toHaveLength(5)
  })

  test('gives up on a server that never answers', async () => {
    await serve({ hang: true })
    const failure = { reason: 'timeout', message: 'small gave no answer in 0.2 s.' }
    await expect(generate('A post', { model, timeout: 200 })).rejects.toMatchObject(failure)
  })

  test.each(['headers', 'body'])('waits for the %s for longer than fetch would, and asks once', async (before) => {
    const outlastFetch = await shortenFetchLimits()
    const { requests } = await serve(() => ({ text: answer(GOOD), wait: { before, until: outlastFetch() } }))
    expect((await generate('A post', { model })).source).toBe(GOOD)
    expect(requests).toHaveLength(1)
  })

  test('says that a key was not accepted', async () => {
    await serve({ status: 401 })
    await expect(generate('A post', { model })).rejects.toThrow('The key for small was not accepted (401')
  })

  test('sends a picture with its type', async () => {
    const { requests } = await serve(`Diagram: yes\nConfidence: 0.9\n${fence(GOOD)}`)
    expect(await convertImage(picture('flow'), { model })).toEqual({ isDiagram: true, confidence: 0.9, source: GOOD })
    expect(requests[0].turns[0]).toContain(picture('flow').toString('base64'))
    expect(requests[0].turns[0]).toContain('image/png')
  })
})

const model = 'openai-compatible:small'

describe('a refusal', () => {
  const saying = (message) => ({ error: { message } })

  test.each([
    ['google', 400, ERRORS.googleKey, 'The key for small was not accepted'],
    ['google', 400, ERRORS.googleOldKey, 'The key for small was not accepted'],
    ['google', 400, ERRORS.googleRegion, 'small is not open to this account or region'],
    ['anthropic', 400, ERRORS.anthropicCredit, 'has no credit left'],
    ['anthropic', 400, ERRORS.anthropicLimit, 'has reached its spending limit'],
    ['openai-compatible', 400, [ERRORS.googleKey], 'was not accepted (400: API key not valid.'],
    ['openai-compatible', 400, ERRORS.xaiKey, 'was not accepted (400: Incorrect API key'],
    ['openai-compatible', 400, ERRORS.openaiModel, 'small was not found'],
    ['openai-compatible', 429, ERRORS.openaiQuota, 'has no credit left'],
    ['openai-compatible', 402, saying('Insufficient Balance'), 'has no credit left'],
    ['openai-compatible', 400, saying('Model does not support images.'), 'small cannot read pictures'],
  ])('by %s with %i and %j is about the setup, and is not sent again', async (provider, status, body, said) => {
    const { requests } = await serve({ status, body })
    const failure = { reason: 'setup', message: expect.stringContaining(said) }
    await expect(convertImage(picture('a'), { model: `${provider}:small` })).rejects.toMatchObject(failure)
    expect(requests).toHaveLength(1)
  })

  test.each([
    [400, saying('image exceeds 5 MB maximum'), 'input'],
    [400, saying('The model does not support image/gif.'), 'input'],
    [400, { detail: [{ msg: 'Too long', input: 'A[Invalid API key] --> B[Billing]' }] }, 'input'],
    // Google words its limit for each minute as OpenAI words an empty account.
    [429, saying(ERRORS.openaiQuota.error.message), 'unavailable'],
  ])('with %i and %j is not about the setup', async (status, body, reason) => {
    await serve({ status, body })
    await expect(convertImage(picture('a'), { model })).rejects.toMatchObject({ reason })
  })
})

describe('thoughts', () => {
  const DRAFT = `Title: Draft\n${fence('flowchart LR\n  Draft --> Only')}`

  test.each([
    ['no opening tag', `${DRAFT}\n</think>\n\n${answer(GOOD)}`],
    ['the tag within a line', `${DRAFT}\nThat will do.</think>${answer(GOOD)}`],
    ['the tag after a fence', `${DRAFT}</think>${answer(GOOD)}`],
    ['a fence left open', `Title: Draft\n\`\`\`mermaid\npie\n</think>\n${answer(GOOD)}`],
    ['two rounds', `<think>Hm.</think>\n<think>\n${DRAFT}\n</think>\n${answer(GOOD)}`],
    ['another tag', `<thought>\n${DRAFT}\n</thought>\n${answer(GOOD)}`],
    ['brackets', `[THINK]\n${DRAFT}\n[/THINK]${answer(GOOD)}`],
  ])('with %s lose to the answer', async (_, reply) => {
    await serve(reply)
    expect(await generate('A post', { model })).toMatchObject({ title: 'Posting', source: GOOD })
  })

  test.each([`${DRAFT}\n</think>`, `<think>\n${DRAFT}`])('with no answer after them are none: %j', async (reply) => {
    await serve(reply, answer(GOOD))
    expect((await generate('A post', { model })).source).toBe(GOOD)
  })

  test('are not ended by a tag that the answer speaks of', async () => {
    const source = 'sequenceDiagram\n  Model->>App: Sends </think>'
    await serve(`${answer(source)}\nThe app looks for \`</think>\`.`)
    expect(await generate('A reply', { model })).toMatchObject({ title: 'Posting', source })
  })
})

describe('generate', () => {
  test.each([
    ['no fence', GOOD],
    ['chatter and CRLF', `Sure!\n\n${fence(GOOD)}\n\nAnything else?`.replaceAll('\n', '\r\n')],
    ['a fence with no language', `~~~\n${GOOD}\n~~~`],
    ['an indented fence', `1. Here:\n${fence(GOOD).replace(/^/gm, '   ')}`],
    ['thoughts', `<think>\n\`\`\`mermaid\n</think>\n${fence(GOOD)}`],
    ['the wrong diagram quoted first', `${fence(WRONG)}\nbecomes\n${fence(GOOD)}`],
    ['a mistake that a rule fixes', fence(GOOD.replace('-->', '->'))],
  ])('needs one answer, though it has %s', async (_, reply) => {
    const { requests } = await serve(reply)
    expect((await generate('A post', { model })).source).toBe(GOOD)
    expect(requests).toHaveLength(1)
  })

  test.each([
    ['stays wrong', answer(WRONG), 'Mermaid rejects line 2'],
    ['parses but does not draw', answer('gantt\n  dateFormat YYYY-MM-DD\n  Write :a, soon, 1d'), 'Mermaid rejects'],
    ['declines in words', 'I cannot help with that.', '"I cannot help with that."'],
    ['is empty', '', 'no diagram'],
    ['has an empty diagram', answer('flowchart TD'), 'no diagram'],
    ['is wrong ZenUML', answer('zenuml\n  }{'), 'line 2'],
  ])('rejects after three answers if each %s', async (_, reply, said) => {
    const { requests } = await serve(reply)
    const failure = { reason: 'invalid', message: expect.stringContaining(said) }
    await expect(generate('A post', { model })).rejects.toMatchObject(failure)
    expect(requests).toHaveLength(3)
  })

  test('shows the model the current diagram', async () => {
    const { requests } = await serve(`**Title:** Posting\n${fence(`${GOOD} --> C`)}`)
    const result = await generate('Add C', { model, current: GOOD })
    expect(result).toEqual({ title: 'Posting', explanation: '', source: `${GOOD} --> C` })
    expect(requests[0].body.messages.at(-1).content).toContain(GOOD)
  })

  test('takes a model object, and an id with a colon', async () => {
    const { env, requests } = await serve(answer(GOOD))
    const provider = createOpenAICompatible({ name: 'local', baseURL: env.OPENAI_COMPATIBLE_BASE_URL })
    await generate('A post', { model: provider('own') })
    await generate('A post', { model: 'openai-compatible:small:8b' })
    expect(requests.map(({ body }) => body.model)).toEqual(['own', 'small:8b'])
  })

  test('does not ask a model object again when its own fetch stops waiting', async () => {
    await shortenFetchLimits()
    const { env, requests } = await serve({ hang: true })
    const own = createOpenAICompatible({ name: 'local', baseURL: env.OPENAI_COMPATIBLE_BASE_URL })('own')
    await expect(generate('A post', { model: own })).rejects.toMatchObject({ reason: 'timeout' })
    expect(requests).toHaveLength(1)
  })

  test('stops at a signal, with its reason', async () => {
    const controller = new AbortController()
    await serve(() => {
      controller.abort(new Error('Enough'))
      return { hang: true }
    })
    await expect(generate('A post', { model, signal: controller.signal })).rejects.toThrow('Enough')
  })

  test.each([
    [undefined, {}, 'Name a model'],
    ['small', {}, '"small" does not name a model. Write one of anthropic:<id>'],
    ['google:', {}, 'does not name a model'],
    ['anthropic:small', { ANTHROPIC_API_KEY: '' }, 'Set ANTHROPIC_API_KEY'],
    ['anthropic:small', { ANTHROPIC_API_KEY: 'one\ntwo' }, 'ANTHROPIC_API_KEY holds a character'],
    ['google:small', { GOOGLE_GENERATIVE_AI_API_KEY: ' ' }, 'Set GOOGLE_GENERATIVE_AI_API_KEY'],
    [model, { OPENAI_COMPATIBLE_BASE_URL: '' }, 'Set OPENAI_COMPATIBLE_BASE_URL'],
    [model, { OPENAI_COMPATIBLE_BASE_URL: 'v1' }, 'starts with http://'],
  ])('sends nothing for the model %j with %j', async (name, variables, said) => {
    const { requests } = await serve(answer(GOOD))
    for (const [variable, value] of Object.entries(variables)) vi.stubEnv(variable, value)
    await expect(generate('A post', { model: name })).rejects.toThrow(said)
    expect(requests).toEqual([])
  })
})

describe('repair', () => {
  test('asks no model about a right diagram, or one that a rule fixes', async () => {
    const { requests } = await serve(fence('pie'))
    const math = 'flowchart LR\n  A["$$x^2$$"]'
    expect(await repair(math, { model })).toEqual({ source: math, changes: [] })
    expect(await repair(GOOD.replace('-->', '->'), { model })).toMatchObject({ source: GOOD, changes: [{ line: 2 }] })
    await expect(repair(WRONG)).rejects.toBeInstanceOf(DiagramError)
    await expect(repair(' ', { model })).rejects.toBeInstanceOf(DiagramError)
    expect(requests).toEqual([])
  })

  test("lists the model's changes by line, and keeps the line ends", async () => {
    await serve(fence(`${GOOD}\n  B --> C\n  C --> D\n  D --> E`))
    expect(await repair(`${WRONG}\n  B --> C\n  ]]\n  C --> D\n`.replaceAll('\n', '\r\n'), { model })).toEqual({
      source: `${GOOD}\n  B --> C\n  C --> D\n  D --> E\n`.replaceAll('\n', '\r\n'),
      changes: [
        { line: 2, description: 'The model wrote A[Write] --> B[Publish]' },
        { line: 4, description: 'The model removed ]]' },
        { line: 6, description: 'The model added D --> E' },
      ],
    })
  })

  test("rejects with the given diagram's error if the model does not help", async () => {
    await serve(fence(`flowchart LR\n\n\n  X --> --> Y`))
    const error = await repair(WRONG, { model }).catch((thrown) => thrown)
    expect(error).toBeInstanceOf(DiagramError)
    expect(error).toMatchObject({ line: 2, cause: { reason: 'invalid' } })
  })
})

describe('convertImage', () => {
  test('tells a photograph, and asks again for a confidence that is none', async () => {
    await serve('Diagram: no\nConfidence: 95', 'Diagram: no\nConfidence: 1/10', '**Diagram:** No\n**Confidence:** 95%')
    expect(await convertImage(picture('cat'), { model })).toEqual({ isDiagram: false, confidence: 0.95 })
  })

  test('sends nothing that is not a picture', async () => {
    const { requests } = await serve('')
    for (const image of [Buffer.from('SECRET=1'), 'flow.png']) {
      await expect(convertImage(image, { model })).rejects.toThrow('not a PNG, JPEG, GIF or WebP')
    }
    expect(requests).toEqual([])
  })
})

test('the core bundles for a browser, with the providers', async () => {
  const entryPoints = [path.join(import.meta.dirname, '../src/core.ts')]
  const { metafile } = await build({ entryPoints, bundle: true, platform: 'browser', metafile: true, write: false })
  const inputs = Object.keys(metafile.inputs).join('\n')
  expect(inputs).toContain('@ai-sdk/anthropic')
  expect(inputs).not.toMatch(/packages\/(renderer|config)/)
})
