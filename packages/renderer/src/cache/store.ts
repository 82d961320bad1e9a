import { readFileSync } from 'node:fs'
import path from 'node:path'
import type { CacheStore } from '@mermaid-press/config'
import { writeAtomically } from '@mermaid-press/files'

/** One file for each key. Builds can share the folder, since a file is whole or absent. */
export function folderStore(folder: string): CacheStore {
  const fileOf = (key: string): string => path.join(folder, key.slice(0, 2), key.slice(2))
  return {
    get(key) {
      try {
        // Quicker than the thread pool for small files, and thousands of diagrams cannot use up the file handles.
        return readFileSync(fileOf(key), 'utf8')
      } catch {
        return undefined
      }
    },
    set: (key, value) => writeAtomically(fileOf(key), value),
  }
}
