import { readFileSync } from 'node:fs'
import type { MermaidVersion, ResolvedOptions } from '@mermaid-press/config'
import type { Job } from '@mermaid-press/drawing'
import { shippedFile } from '@mermaid-press/files'
import { browserHelper, closeIdleBrowser } from './browser/helper.ts'
import { peerVersions } from './browser/peer.ts'
import { fingerprint } from './cache/fingerprint.ts'
import { drawWithChosenEngine } from './choice.ts'
import { digest } from './digest.ts'
import { InFlight } from './in-flight.ts'
import { Pool } from './pool/pool.ts'
import type { Outcome, Task } from './pool/protocol.ts'
import { engineSettings, type WorkerSettings } from './settings.ts'

/** The module of each version's worker, and a hash of all their code. */
export interface EngineBuild {
  files: Record<13 | 12, string>
  hash: string
}

export interface Request extends Omit<Job, 'isAuto'> {
  version: MermaidVersion
}

/** The workers for one set of settings. */
export interface Backend {
  /** Of everything but the request that shapes a drawing. */
  fingerprint(): string
  draw(key: string, request: Request): Promise<Outcome>
  /** Mermaid 13 does these, whichever version draws. */
  run(task: Exclude<Task, { kind: 'render' }>): Promise<Outcome>
  prepare(version: MermaidVersion): void
  rest(): Promise<void>
}

export const shippedEngine = (): EngineBuild => ({
  files: { 13: shippedFile('engine/worker.js'), 12: shippedFile('engine12/worker.js') },
  hash: readFileSync(shippedFile('engine/hash.txt'), 'utf8').trim(),
})

// Hosts make a plugin for each kind of content, often with the same options.
const backends = new Map<string, Backend>()

export function backendFor(options: ResolvedOptions, { files, hash }: EngineBuild = shippedEngine()): Backend {
  const { limits, root } = options
  const settings = engineSettings(options)
  const hasBrowser = options.engine === 'browser'
  const peer = hasBrowser ? peerVersions(root) : undefined
  const print = fingerprint(settings, [hash, options.engine, JSON.stringify(peer ?? '')])
  const name = print + JSON.stringify([limits, files, root])
  const shared = backends.get(name)
  if (shared) return shared

  const workerData: WorkerSettings = { ...settings, shapeLimit: limits.shapes, browserVersion: peer?.mermaid }
  const pools = {
    13: new Pool({ file: files[13], workerData, limits }),
    12: new Pool({ file: files[12], workerData, limits }),
  }
  const draw = ({ version, ...job }: Request): Promise<Outcome> => {
    const task = (isAuto: boolean): Task => ({ kind: 'render', job: { ...job, isAuto } })
    const engines = {
      drawWith13: (isAuto: boolean) => pools[13].run(task(isAuto)),
      drawWith12: async (isAuto: boolean) =>
        pools[12].run(task(isAuto), hasBrowser ? await browserHelper(settings, root) : undefined),
      check: () => pools[13].run({ kind: 'check', source: job.source }),
    }
    return drawWithChosenEngine(version, engines, hasBrowser)
  }
  const drawing = new InFlight<Outcome>()
  let shortPrint: string | undefined
  const backend: Backend = {
    fingerprint: () => (shortPrint ??= digest(print)),
    draw: (key, request) => drawing.join(`${key} ${request.now}`, () => draw(request)),
    run: (task) => pools[13].run(task),
    prepare: (version) => pools[version === 12 || hasBrowser ? 12 : 13].prepare(),
    rest: async () => void (await Promise.all([pools[13].rest(), pools[12].rest(), hasBrowser && closeIdleBrowser()])),
  }
  backends.set(name, backend)
  return backend
}
