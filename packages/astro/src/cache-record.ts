import { hash, randomUUID } from 'node:crypto'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import type { Press } from '@mermaid-press/host'

/**
 * Astro reuses a collection entry's HTML until its text or Astro's configuration changes. The record notes what else
 * went into that HTML, and gives a stamp for the configuration that is new when any of it is.
 */
export interface CacheRecord {
  stamp: string
  isNew: boolean
  /** Those that earlier runs came to depend on. */
  files: string[]
  dependOn(file: string): void
  dependOnClock(): void
  /** Has the next run draw the pages again, and so report their mistakes again. */
  invalidate(): void
}

interface Notes {
  stamp: string
  settings: string
  digests: Record<string, string>
  /** The settings with the date, once a diagram shows it. */
  dated?: string
}

export function openCacheRecord(folder: string, press: Press): CacheRecord {
  const file = path.join(folder, 'record.json')
  const settings = press.fingerprint()
  const dated = (): string => press.fingerprint({ withDate: true })
  const kept = readIfCurrent(file, settings, dated)
  const notes = kept ?? { stamp: randomUUID(), settings, digests: {} }
  // At once, since Astro may save its cache and stop at any time.
  const note = (change: Partial<Notes>): void => {
    mkdirSync(folder, { recursive: true })
    writeFileSync(file, JSON.stringify(Object.assign(notes, change)))
  }
  note({})
  return {
    stamp: notes.stamp,
    isNew: !kept,
    files: Object.keys(notes.digests),
    // The first digest stands: a page drawn from that version may still be cached.
    dependOn: (input) => note({ digests: { [input]: digestFile(input), ...notes.digests } }),
    dependOnClock: () => note({ dated: notes.dated ?? dated() }),
    invalidate: () => note({ settings: '' }),
  }
}

function readIfCurrent(file: string, settings: string, dated: () => string): Notes | undefined {
  try {
    const notes: Notes = JSON.parse(readFileSync(file, 'utf8'))
    const isCurrent =
      notes.settings === settings &&
      (notes.dated === undefined || notes.dated === dated()) &&
      Object.entries(notes.digests).every(([input, known]) => digestFile(input) === known)
    return isCurrent ? notes : undefined
  } catch {
    return undefined
  }
}

function digestFile(file: string): string {
  try {
    return hash('sha256', readFileSync(file))
  } catch {
    return 'unreadable'
  }
}
