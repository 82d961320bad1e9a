import { statSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'

const LEAST_PAUSE_MILLISECONDS = 250

/** Remembers how files were, to tell which have changed. */
export class Changes {
  readonly #stamps = new Map<string, string>()

  /** The files that are new, or differ from when they were last asked about. */
  among(files: string[]): Set<string> {
    const changed = new Set(files.filter((file) => this.#stamps.get(file) !== stampOf(file)))
    for (const file of changed) this.#stamps.set(file, stampOf(file))
    return changed
  }

  /** Takes files that have just been read for the first time as they are now. */
  adopt(files: string[]): void {
    this.among(files.filter((file) => !this.#stamps.has(file)))
  }
}

function stampOf(file: string): string {
  try {
    const { mtimeMs, size, ino } = statSync(file)
    return [mtimeMs, size, ino].join()
  } catch {
    return 'absent'
  }
}

/**
 * Waits between looks, longer in a large tree. Looking, unlike file events, finds a glob's new files, and works in
 * containers and with editors that save by renaming.
 */
export const pauseAfter = (milliseconds: number): Promise<void> =>
  sleep(Math.max(LEAST_PAUSE_MILLISECONDS, milliseconds * 5))
