import { isolateHistory } from '@codemirror/commands'
import type { TransactionSpec } from '@codemirror/state'
import { diffLines } from 'diff'

/** Replaces only what differs, so that the cursor stays where it was. It is one step of undo. */
export function changesTo(before: string, after: string): TransactionSpec {
  const hunks = [{ at: 0, old: '', next: '' }]
  for (const { added, removed, value } of diffLines(before, after)) {
    const hunk = hunks.at(-1) as Hunk
    if (added) hunk.next += value
    else if (removed) hunk.old += value
    else hunks.push({ at: hunk.at + hunk.old.length + value.length, old: '', next: '' })
  }
  return { changes: hunks.map(narrowed), annotations: isolateHistory.of('full') }
}

interface Hunk {
  at: number
  old: string
  next: string
}

function narrowed({ at, old, next }: Hunk): { from: number; to: number; insert: string } {
  const shortest = Math.min(old.length, next.length)
  let head = 0
  while (head < shortest && old[head] === next[head]) head++
  let tail = 0
  while (tail < shortest - head && old.at(-1 - tail) === next.at(-1 - tail)) tail++
  return { from: at + head, to: at + old.length - tail, insert: next.slice(head, next.length - tail) }
}
