import { existsSync } from 'node:fs'
import type { CacheStore, ResolvedOptions } from '@mermaid-press/config'
import { digest } from '../digest.ts'
import type { Outcome } from '../pool/protocol.ts'
import { folderStore } from './store.ts'

interface Entry {
  outcome: Outcome
  /** Set if the outcome holds only for this time. */
  now?: number
}

/** Gives the kept outcome, or makes and keeps one. */
export type Cache = (key: string, now: number, make: () => Promise<Outcome>) => Promise<Outcome>

export function openCache(option: ResolvedOptions['cache']): Cache {
  if (option === false) return (_key, _now, make) => make()
  const store = forgiving(typeof option === 'string' ? folderStore(option) : option)
  return async (key, now, make) => {
    const entry = unseal(key, await store.get(key))
    if (entry && (entry.now ?? now) === now) return entry.outcome
    const outcome = await make()
    // An error may come from the machine, or from a limit that is no part of the key.
    if (outcome.kind === 'wrong' || outcome.kind === 'misconfigured') return outcome
    const readsClock = outcome.kind === 'drawn' && outcome.drawing.readsClock
    await store.set(key, seal(key, { outcome, ...(readsClock && { now }) }))
    return outcome
  }
}

export const isSureToMiss = (option: ResolvedOptions['cache']): boolean =>
  option === false || (typeof option === 'string' && !existsSync(option))

/** The first line is a checksum, so that a cut, changed or misplaced entry is a miss. */
function seal(key: string, entry: Entry): string {
  const body = JSON.stringify(entry)
  return `${digest(key + body)}\n${body}`
}

function unseal(key: string, text: unknown): Entry | undefined {
  if (typeof text !== 'string') return undefined
  const end = text.indexOf('\n')
  const body = text.slice(end + 1)
  return text.slice(0, end) === digest(key + body) ? JSON.parse(body) : undefined
}

/** A cache that fails costs time and one warning, never the build. */
function forgiving(store: CacheStore): CacheStore {
  let hasWarned = false
  const attempt = async <Result>(action: () => Result): Promise<Awaited<Result> | undefined> => {
    try {
      return await action()
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error)
      if (!hasWarned) process.emitWarning(`mermaid-press cannot use its cache, and draws diagrams anew: ${reason}`)
      hasWarned = true
    }
  }
  return { get: (key) => attempt(() => store.get(key)), set: (key, value) => attempt(() => store.set(key, value)) }
}
