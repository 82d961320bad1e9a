import { readFileSync } from 'node:fs'
import type { ResolvedOptions } from '@mermaid-press/config'
import { shippedFile } from '@mermaid-press/files'
import { browserHelper, closeIdleBrowser } from './browser/helper.ts'
import { peerVersion } from './browser/peer.ts'
import { fingerprint } from './cache/fingerprint.ts'
import type { Job } from './engine/contract.ts'
import { InFlight } from './in-flight.ts'
import { Pool } from './pool/pool.ts'
import type { Outcome } from './pool/protocol.ts'
import { engineSettings } from './settings.ts'

/** A worker's module, and a hash of all its code. */
export interface EngineBuild {
  file: string
  hash: string
}

/** The workers for one set of settings. */
export interface Backend {
  /** Of everything but the job that shapes a drawing. */
  fingerprint: string
  draw(key: string, job: Job): Promise<Outcome>
  check(source: string): Promise<Outcome>
  fix(source: string): Promise<Outcome>
  prepare(): void
  rest(): Promise<void>
}

const shippedEngine = (): EngineBuild => ({
  file: shippedFile('engine/worker.js'),
  hash: readFileSync(shippedFile('engine/hash.txt'), 'utf8').trim(),
})

// Hosts make a plugin for each kind of content, often with the same options.
const backends = new Map<string, Backend>()

export function backendFor(options: ResolvedOptions, { file, hash }: EngineBuild = shippedEngine()): Backend {
  const { limits, root } = options
  const settings = engineSettings(options)
  const elsewhere = options.engine === 'browser'
  const print = fingerprint(settings, [hash, options.engine, elsewhere ? peerVersion(root) : ''])
  const name = JSON.stringify([print, limits, file, root])
  const shared = backends.get(name)
  if (shared) return shared

  const pool = new Pool({ file, workerData: { ...settings, shapeLimit: limits.shapes }, limits })
  const drawing = new InFlight<Outcome>()
  const backend: Backend = {
    fingerprint: print,
    draw: (key, job) =>
      drawing.join(`${key} ${job.now}`, async () =>
        pool.run({ kind: 'render', job, elsewhere }, elsewhere ? await browserHelper(settings, root) : undefined),
      ),
    check: (source) => pool.run({ kind: 'check', source }),
    fix: (source) => pool.run({ kind: 'fix', source }),
    prepare: () => pool.prepare(),
    rest: async () => void (await Promise.all([pool.rest(), elsewhere && closeIdleBrowser()])),
  }
  backends.set(name, backend)
  return backend
}
