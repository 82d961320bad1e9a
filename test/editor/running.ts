import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { afterAll } from 'vitest'
import { BIN, project } from '../../packages/cli/test/command.ts'

const stops = []
afterAll(() => {
  for (const stop of stops) stop()
})

/** `mermaid-press edit` in a new folder that holds `files`. */
export async function runEditor(files, words = [], env = {}) {
  const made = project(files)
  const child = spawn(process.execPath, [BIN, 'edit', '--no-open', '--port', '0', ...words], {
    cwd: made.folder,
    env: { ...process.env, ...env },
  })
  stops.push(() => child.kill())
  let said = ''
  child.stderr.on('data', (chunk) => (said += chunk))
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.once('data', (chunk) => resolve(String(chunk).trim()))
    child.once('close', () => reject(new Error(said)))
  })
  return { ...made, url, stop: () => child.kill() && once(child, 'close') }
}

/** An OpenAI-compatible server on loopback, which gives its `answers` in turn and records what it was `asked`. */
export async function mockModel(answers: string[]) {
  const asked = []
  const server = createServer(async (request, response) => {
    response.setHeader('access-control-allow-origin', '*')
    response.setHeader('access-control-allow-headers', request.headers['access-control-request-headers'] ?? '')
    if (request.method === 'OPTIONS') return response.end()
    asked.push({ key: request.headers.authorization, text: JSON.stringify(await json(request)) })
    const message = { role: 'assistant', content: answers[asked.length - 1] }
    response.setHeader('content-type', 'application/json')
    response.end(JSON.stringify({ choices: [{ index: 0, message, finish_reason: 'stop' }] }))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  stops.push(() => server.close())
  return { url: `http://127.0.0.1:${server.address().port}/v1`, asked }
}
