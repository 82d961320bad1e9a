// Astro may render pages in worker threads, or in an adapter's own runtime such as workerd. No global reaches those,
// but all have `fetch`. So their components send diagrams to this process, which has the renderer and the errors.
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage } from 'node:http'
import type { AddressInfo } from 'node:net'
import { json } from 'node:stream/consumers'
import { drawFunctions, type RelayRequest } from './components/link.ts'

let address: Promise<string> | undefined

/** Starts the server at the first call. It serves every site and restart of this process, and never keeps it alive. */
export function relayUrl(): Promise<string> {
  address ??= listen()
  return address
}

async function listen(): Promise<string> {
  // Other programs on this machine can reach the port, but cannot guess the path.
  const secret = `/${randomUUID()}`
  const server = createServer((request, response) => {
    // An idle connection would keep the process alive.
    response.setHeader('connection', 'close')
    if (request.url !== secret) return void response.writeHead(404).end()
    answer(request).then(
      (figures) => response.end(JSON.stringify(figures)),
      (error: Error) => response.writeHead(500).end(error.message),
    )
  })
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}${secret}`
}

async function answer(request: IncomingMessage): Promise<string[]> {
  const { root, fences, name } = (await json(request)) as RelayRequest
  const drawFences = drawFunctions.get(root)
  if (!drawFences) throw new Error(`mermaid-press: no site is being built in ${root}.`)
  return drawFences(fences, name)
}
