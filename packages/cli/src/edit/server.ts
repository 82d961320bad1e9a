import { timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { json } from 'node:stream/consumers'
import { explain, UsageError } from '../exit.ts'
import { say } from '../terminal.ts'
import type { Page } from './page.ts'

export type Route = (body: unknown, signal: AbortSignal) => Promise<unknown>

interface Site {
  token: string
  page: Page
  routes: Record<string, Route>
}

/** A browser keeps the gallery by port, so the port is the same from run to run. */
const USUAL_PORT = 4716
const LARGEST_BODY = 4 * 1024 * 1024

/** Gives the URL of the page, token and all. */
export async function serve(site: Site, port: number | undefined): Promise<string> {
  const server = createServer((request, response) => {
    answer(site, request, response).catch((error) => reply(response, 400, explain(error)))
  })
  try {
    await listen(server, port ?? USUAL_PORT)
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    if (port !== undefined) throw new UsageError(`Port ${port} cannot be used (${code}). Choose another with --port.`)
    await listen(server, 0)
    say(`Port ${USUAL_PORT} is taken. The gallery belongs to the port, so this run has one of its own.`)
  }
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${site.token}`
}

const listen = (server: Server, port: number): Promise<unknown> => once(server.listen(port, '127.0.0.1'), 'listening')

async function answer({ token, page, routes }: Site, request: IncomingMessage, response: ServerResponse) {
  const { headers, method, socket } = request
  const own = new URL(`http://127.0.0.1:${socket.localPort}`)
  const { pathname, searchParams } = new URL(request.url ?? '', own)
  const isPage = method === 'GET' && pathname === '/'
  // Host tells of another site's name that was pointed here, and Origin of another site's script.
  const isOwn = headers.host === own.host && (headers.origin === own.origin || (isPage && !headers.origin))
  if (!isOwn || !isSame(token, isPage ? searchParams.get('token') : headers['x-token'])) {
    return reply(response, 403, 'Open the address that `mermaid-press edit` printed. Each run has a new one.')
  }
  if (isPage) return reply(response, 200, page.html, 'text/html', page.policy)

  const route = Object.entries(routes).find(([name]) => pathname === `/api/${name}`)?.[1]
  if (method !== 'POST' || !route) return reply(response, 404, 'There is no such address.')
  if (!(Number(headers['content-length']) <= LARGEST_BODY)) return reply(response, 413, 'The diagram is too large.')
  const body = await json(request).catch(() => {
    throw new UsageError('The request is not JSON.')
  })
  const abandoned = new AbortController()
  response.on('close', () => abandoned.abort())
  reply(response, 200, JSON.stringify(await route(body, abandoned.signal)), 'application/json')
}

function isSame(token: string, given: unknown): boolean {
  const [expected, actual] = [Buffer.from(token), Buffer.from(String(given))]
  return expected.length === actual.length && timingSafeEqual(expected, actual)
}

function reply(response: ServerResponse, status: number, body: string, type = 'text/plain', policy = '') {
  response
    .writeHead(status, {
      'content-type': `${type}; charset=utf-8`,
      'content-security-policy': `${policy || "default-src 'none'"}; frame-ancestors 'none'`,
      'cache-control': 'no-store',
      'referrer-policy': 'same-origin',
      'x-content-type-options': 'nosniff',
    })
    .end(body)
}
