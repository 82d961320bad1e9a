import { readFile } from 'node:fs/promises'
import type { IncomingMessage, ServerResponse } from 'node:http'
import path from 'node:path'

export type Middleware = (
  request: IncomingMessage & { originalUrl?: string | undefined },
  response: ServerResponse,
  next: () => void,
) => void

const TYPES: Record<string, string> = { '.css': 'text/css', '.svg': 'image/svg+xml' }

/** For a development server: serves the files of `dir` at `url`. */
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
