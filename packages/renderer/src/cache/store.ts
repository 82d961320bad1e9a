import { closeSync, fstatSync, openSync, readFileSync, utimesSync } from 'node:fs'
import path from 'node:path'
import type { CacheStore } from '@mermaid-press/config'
import { writeAtomically } from '@mermaid-press/files'
import { DAY } from '../clock.ts'
import { evictAtExit } from './evict.ts'

/** One file for each key. Builds can share the folder, since a file is whole or absent. */
export function folderStore(folder: string): CacheStore {
  const fileOf = (key: string): string => path.join(folder, key.slice(0, 2), key.slice(2))
  return {
    get(key) {
      try {
        return readAndMarkUsed(fileOf(key))
      } catch {
        return undefined
      }
    },
    set(key, value) {
      // Only a build that makes the cache grow pays for cleaning it.
      evictAtExit(folder)
      return writeAtomically(fileOf(key), value)
    },
  }
}

/** Synchronous reads are quicker for small files, and thousands of diagrams cannot use up the file handles. */
function readAndMarkUsed(file: string): string {
  const handle = openSync(file, 'r')
  try {
    const text = readFileSync(handle, 'utf8')
    // The time of access will not do: many systems do not keep it, and neither do the archives of CI caches.
    if (Date.now() - fstatSync(handle).mtimeMs > DAY) markUsed(file)
    return text
  } finally {
    closeSync(handle)
  }
}

function markUsed(file: string): void {
  try {
    const now = new Date()
    utimesSync(file, now, now)
  } catch {
    // A cache that cannot be written can still be read.
  }
}
