import { readdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { DAY } from '../clock.ts'

/** An entry's time of use is noted at most once a day, so this is a month and a day. */
const KEPT_FOR = 32 * DAY

/** The folder may be one that other tools use too, so only names of ours are removed. */
const SUBFOLDER = /^[\da-f]{2}$/
const ENTRY_OR_LEFTOVER = /^([\da-f]{30}|\.[\da-f-]{36}\.tmp)$/
const MARKER = 'mermaid-press-cleaned'

const folders = new Set<string>()

/** Waits for the end, because until then this build may still use an entry that looks forgotten. */
export function evictAtExit(folder: string): void {
  if (folders.size === 0) {
    process.once('exit', () => {
      for (const each of folders) evictUnused(each)
    })
  }
  folders.add(folder)
}

const ageOf = (file: string): number => Date.now() - (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0)

/**
 * Removes the entries that no build has used for a month, at most once a day. Another build that wants one of them
 * just then has a miss. Subfolders stay, since another build may be about to write in one.
 */
function evictUnused(folder: string): void {
  try {
    if (ageOf(path.join(folder, MARKER)) < DAY) return
    writeFileSync(path.join(folder, MARKER), new Date().toISOString())
    for (const subfolder of readdirSync(folder, { withFileTypes: true })) {
      if (!subfolder.isDirectory() || !SUBFOLDER.test(subfolder.name)) continue
      for (const name of readdirSync(path.join(folder, subfolder.name))) {
        const file = path.join(folder, subfolder.name, name)
        if (ENTRY_OR_LEFTOVER.test(name) && ageOf(file) > KEPT_FOR) rmSync(file, { force: true })
      }
    }
  } catch {
    // The build has done its work, and a cache that stays too large does no harm to it.
  }
}
