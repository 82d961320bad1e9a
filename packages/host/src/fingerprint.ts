import { readdirSync, readFileSync } from 'node:fs'
import type { ResolvedOptions } from '@mermaid-press/config'
import { shippedFile } from '@mermaid-press/files'
import { backendFor, buildTime, digest } from '@mermaid-press/renderer'

export function fingerprintOf(options: ResolvedOptions, withDate: boolean): string {
  const scripts = ['', 'browser'].flatMap((folder) =>
    readdirSync(shippedFile(folder)).flatMap((name) => (name.endsWith('.js') ? `${folder || '.'}/${name}` : [])),
  )
  const code = scripts.map((name) => digest(readFileSync(shippedFile(name))))
  const { cache, ...shaping } = options
  const always = cache === false && crypto.randomUUID()
  return digest(JSON.stringify([code, backendFor(options).fingerprint(), shaping, always, withDate && buildTime()]))
}
