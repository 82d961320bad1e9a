import { readFile } from 'node:fs/promises'
import type { IncomingMessage, ServerResponse } from 'node:http'
import path from 'node:path'

/** A request handler in the style of Connect and Express. */
export type Middleware = (
  request: IncomingMessage & { originalUrl?: string | undefined },
  response: ServerResponse,
  next: () => void,
) => void

const TYPES: Record<string, string> = { '.css': 'text/css', '.svg': 'image/svg+xml' }

/**
 * Returns a middleware for a development server, which serves the files in `dir` at `url`. It reads
 * `request.originalUrl`, which Connect and Express set.
 *
 * @example
 * server.middlewares.use(serveAssets({ dir: 'public/assets', url: '/assets' }))
 */
export function serveAssets({ dir, url }: { dir: string; url: string }): Middleware {
  const pathOf = (address: string): string => URL.parse(address, 'http://localhost')?.pathname ?? ''
  const prefix = pathOf(url.replace(/\/?$/, '/'))
  return (request, response, next) => {
    // Parsing resolves any `..`, and nothing is decoded after it, so the path stays within the folder.
    const asked = pathOf(request.originalUrl ?? '')
    if (!asked.startsWith(prefix)) return next()
    readFile(path.join(dir, asked.slice(prefix.length))).then(
      (body) => response.writeHead(200, { 'content-type': TYPES[path.extname(asked)] ?? 'text/javascript' }).end(body),
      () => next(),
    )
  }
}
