import { randomUUID } from 'node:crypto'
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import type { ResolvedOptions } from '@mermaid-press/config'
import { shippedFile } from '@mermaid-press/files'
import { backendFor, buildTime, digest } from '@mermaid-press/renderer'

/**
 * Astro reuses a collection entry's HTML until its text or Astro's configuration changes. The ledger notes what else
 * went into that HTML, and gives a stamp for the configuration that is new when any of it is.
 */
export interface Ledger {
  stamp: string
  isNew: boolean
  /** Those that earlier runs came to depend on. */
  files: string[]
  dependOn(file: string): void
  dependOnClock(): void
  /** Has the next run draw the pages again, and so report their mistakes again. */
  distrust(): void
}

interface Notes {
  stamp: string
  settings: string
  digests: Record<string, string>
  time?: number
}

export function openLedger(folder: string, options: ResolvedOptions): Ledger {
  const file = path.join(folder, 'ledger.json')
  const settings = digestSettings(options)
  const kept = readIfCurrent(file, settings)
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
    dependOnClock: () => note({ time: notes.time ?? buildTime() }),
    distrust: () => note({ settings: '' }),
  }
}

function readIfCurrent(file: string, settings: string): Notes | undefined {
  try {
    const notes: Notes = JSON.parse(readFileSync(file, 'utf8'))
    const isCurrent =
      notes.settings === settings &&
      (notes.time === undefined || notes.time === buildTime()) &&
      Object.entries(notes.digests).every(([input, known]) => digestFile(input) === known)
    return isCurrent ? notes : undefined
  } catch {
    return undefined
  }
}

function digestSettings(options: ResolvedOptions): string {
  // The entry point names the library's other files by their content.
  const scripts = readdirSync(shippedFile('browser')).map((name) => `browser/${name}`)
  const code = ['astro.js', ...scripts].map((name) => digestFile(shippedFile(name)))
  const { cache, ...shaping } = options
  return digest(JSON.stringify([code, backendFor(options).fingerprint(), shaping, cache === false && randomUUID()]))
}

function digestFile(file: string): string {
  try {
    return digest(readFileSync(file))
  } catch {
    return 'unreadable'
  }
}
