import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { scratchFolder } from '../../../test/support/scratch.ts'

export const BIN = path.resolve(import.meta.dirname, '../../../bin/mermaid-press.js')
export const FLOW = 'flowchart LR\n  A[Write] --> B[Publish]'
export const WRONG = 'flowchart LR\n  A[Build (fast)] --> B'
export const fence = (source: string, meta = '') => `\`\`\`mermaid${meta}\n${source}\n\`\`\`\n`

/** A folder that holds `files`, in which the built command can be run. */
export function project(files = {}) {
  const folder = scratchFolder(files)
  const bytes = (name: string) => readFileSync(path.join(folder, name))
  function run(words: string | string[], options = {}) {
    const all = [BIN, ...(Array.isArray(words) ? words : words.split(' '))]
    const { status, stdout, stderr } = spawnSync(process.execPath, all, { cwd: folder, ...options })
    return { status, stdout: String(stdout), stderr: String(stderr), raw: stdout }
  }
  return { folder, run, bytes, text: (name: string) => String(bytes(name)) }
}
