import { access, constants, stat, writeFile } from 'node:fs/promises'
import os from 'node:os'
import { writeAtomically } from '@mermaid-press/files'
import { fileError } from './exit.ts'

const underWay = new Set<Promise<void>>()
let isInterrupted = false

// Ending at once would leave a temporary file behind.
for (const signal of ['SIGINT', 'SIGTERM'] as const) {
  process.once(signal, async () => {
    isInterrupted = true
    await Promise.allSettled(underWay)
    process.exit(128 + os.constants.signals[signal])
  })
}

/** Writes a whole file or none, even if the run is interrupted. */
export async function writeOutput(file: string, content: string | Uint8Array): Promise<void> {
  if (isInterrupted) return new Promise(() => {})
  const writing = write(file, content)
  underWay.add(writing)
  try {
    await writing
  } catch (error) {
    throw fileError(error, file, 'written')
  } finally {
    underWay.delete(writing)
  }
}

async function write(file: string, content: string | Uint8Array): Promise<void> {
  const existing = await stat(file).catch(() => undefined)
  // Renaming would replace a pipe or a device, and pay no heed to a file being read-only.
  if (existing && !existing.isFile()) return writeFile(file, content)
  if (existing) await access(file, constants.W_OK)
  await writeAtomically(file, content)
}
