import { request } from 'node:http'
import { text } from 'node:stream/consumers'
import { beforeAll, expect, test } from 'vitest'
import { FLOW, fence, project } from '../../packages/cli/test/command.ts'
import { runEditor } from './running.ts'

let editor: Awaited<ReturnType<typeof runEditor>>
let url: URL

beforeAll(async () => {
  editor = await runEditor({ 'given.md': fence(FLOW), 'other.md': fence(FLOW) }, ['given.md'])
  url = new URL(editor.url)
})

function send(path: string, headers = {}, body?: object) {
  return new Promise<{ status: number; body: string }>((resolve, reject) => {
    request(url.origin + path, { method: body ? 'POST' : 'GET', headers }, async (response) =>
      resolve({ status: response.statusCode, body: await text(response) }),
    )
      .on('error', reject)
      .end(body && JSON.stringify(body))
  })
}

const own = () => ({ origin: url.origin, 'x-token': url.searchParams.get('token') })

test('serves its page on loopback, and only with the token', async () => {
  expect(url.hostname).toBe('127.0.0.1')
  expect((await send(`/${url.search}`)).status).toBe(200)
  expect((await send('/')).status).toBe(403)
  expect((await send(`/${url.search}`, { host: `site.test:${url.port}` })).status).toBe(403)
})

test.each([
  ['a wrong token', { 'x-token': 'guess' }],
  ['another origin', { origin: 'https://site.test' }],
  ['no origin', { origin: '' }],
  ['another host', { host: 'site.test' }],
])('refuses a request with %s', async (_, headers) => {
  expect((await send('/api/files', own(), {})).status).toBe(200)
  expect((await send('/api/files', { ...own(), ...headers }, {})).status).toBe(403)
})

test('lists and writes only the files that it was given', async () => {
  const files = JSON.parse((await send('/api/files', own(), {})).body)
  expect(files.map(({ path }) => path)).toEqual(['given.md'])
  const save = { path: 'other.md', version: files[0].version, index: 0, source: 'pie' }
  expect(await send('/api/save', own(), save)).toEqual({ status: 400, body: expect.stringContaining('not one of') })
  expect(editor.text('other.md')).toBe(fence(FLOW))
})

test('draws only what is asked for in due form', async () => {
  const draw = (body: object) => send('/api/draw', own(), body)
  expect(JSON.parse((await draw({ source: FLOW, theme: 'ocean' })).body).kind).toBe('drawn')
  for (const body of [{ theme: '' }, { source: FLOW, theme: 'absent' }, { source: FLOW, theme: '', version: 11 }]) {
    expect(await draw(body)).toEqual({ status: 400, body: 'This is not a request to draw a diagram.' })
  }
})

test('says what is wrong with its arguments', () => {
  const { run } = project({ 'notes.txt': 'x' })
  for (const [words, message] of [
    ['missing.md', 'missing.md: There is no such file'],
    ['notes.txt', 'notes.txt: This is not a .md'],
    ['--html notes.txt', 'must end in .html'],
    [`--port ${url.port}`, `Port ${url.port} cannot be used`],
  ]) {
    expect(run(`edit --no-open ${words}`)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) })
  }
})
