import type { ResolvedOptions } from '@mermaid-press/config'
import { pastLimit } from '@mermaid-press/drawing'
import { OUT_OF_MEMORY } from './heap.ts'
import type { Outcome } from './protocol.ts'
import { TimeLimitError } from './thread.ts'

const isOutOfMemory = (cause: Error): boolean => (cause as NodeJS.ErrnoException).code === OUT_OF_MEMORY

/** What to tell the writer of the diagram during which a worker was lost. */
export function lostWorker(cause: Error, { seconds, megabytes }: ResolvedOptions['limits']): Outcome {
  if (cause instanceof TimeLimitError) {
    return { kind: 'wrong', ...pastLimit(`The diagram was not drawn within ${seconds} s`, 'seconds') }
  }
  if (isOutOfMemory(cause)) {
    return { kind: 'wrong', ...pastLimit(`The diagram needs more than ${megabytes} MB of memory`, 'megabytes') }
  }
  return { kind: 'wrong', message: `Mermaid stopped while drawing this diagram: ${cause.message}` }
}

export function failedStart(cause: Error): Error {
  const reason = isOutOfMemory(cause) ? '`limits.megabytes` is too low' : cause.message
  return new Error(`mermaid-press could not start Mermaid: ${reason}`, { cause })
}
