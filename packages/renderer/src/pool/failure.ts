import type { ResolvedOptions } from '@mermaid-press/config'
import { OUT_OF_MEMORY } from './heap.ts'
import type { Outcome } from './protocol.ts'
import { TimeLimitError } from './thread.ts'

const isOutOfMemory = (cause: Error): boolean => (cause as NodeJS.ErrnoException).code === OUT_OF_MEMORY

/** What to tell the writer of the diagram during which a worker was lost. */
export function lostWorker(cause: Error, { seconds, megabytes }: ResolvedOptions['limits']): Outcome {
  const pastLimit = (message: string, setting: string): Outcome => ({
    kind: 'wrong',
    message,
    hint: `Split the diagram, or raise \`limits.${setting}\``,
  })
  if (cause instanceof TimeLimitError) {
    return pastLimit(`The diagram was not drawn within ${seconds} s (limits.seconds)`, 'seconds')
  }
  if (isOutOfMemory(cause)) {
    return pastLimit(`The diagram needs more than ${megabytes} MB of memory (limits.megabytes)`, 'megabytes')
  }
  return { kind: 'wrong', message: `Mermaid stopped while drawing this diagram: ${cause.message}` }
}

export function failedStart(cause: Error): Error {
  const reason = isOutOfMemory(cause) ? '`limits.megabytes` is too low' : cause.message
  return new Error(`mermaid-press could not start Mermaid: ${reason}`, { cause })
}
