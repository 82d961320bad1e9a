import path from 'node:path'
import type { ResolvedOptions } from '@mermaid-press/config'
import { emitMermaid } from './assets.ts'
import { shippedMermaid } from './shipped.ts'

export const CDN = 'https://cdn.jsdelivr.net/npm'
const ORIGIN = /^([a-z][a-z\d+.-]*:|\/\/)/i

/** Where the reader's browser finds Mermaid. A relative result counts from the assets folder. */
export function mermaidUrl({ client, assets }: ResolvedOptions): string {
  if (client.url) {
    return ORIGIN.test(client.url) || client.url.startsWith('/') ? client.url : siteRoot(assets) + client.url
  }
  const shipped = shippedMermaid(12).version
  const version = client.version ?? shipped
  if (assets && version === shipped) return emitMermaid(assets.dir)
  return `${CDN}/mermaid@${version}/dist/${Number.parseInt(version, 10) < 10 ? 'mermaid.min.js' : 'mermaid.esm.min.mjs'}`
}

/** The folders that end both `dir` and `url` lie inside the site, so its root is just above them. */
function siteRoot(assets: ResolvedOptions['assets']): string {
  if (!assets || ORIGIN.test(assets.url)) return '/'
  const served = assets.url.split('/').filter((segment) => !['', '.', '..'].includes(segment))
  if (!assets.url.startsWith('/')) return '../'.repeat(served.length)
  const stored = path.resolve(assets.dir).split(path.sep)
  let depth = 0
  while (depth < served.length && served.at(-1 - depth) === stored.at(-1 - depth)) depth++
  return depth > 0 ? '../'.repeat(depth) : '/'
}
