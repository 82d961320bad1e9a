import { isolateHistory } from '@codemirror/commands'
import type { TransactionSpec } from '@codemirror/state'

/** Replaces only what lies between the texts' common start and end, so the cursor stays. It is one step of undo. */
export function changesTo(before: string, after: string): TransactionSpec {
  if (before === after) return {}
  const shortest = Math.min(before.length, after.length)
  let from = 0
  while (from < shortest && before[from] === after[from]) from++
  let tail = 0
  while (tail < shortest - from && before.at(-1 - tail) === after.at(-1 - tail)) tail++
  return {
    changes: { from, to: before.length - tail, insert: after.slice(from, after.length - tail) },
    annotations: isolateHistory.of('full'),
  }
}
