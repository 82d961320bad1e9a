import { generate, repair, type Setup } from '@mermaid-press/assist'
import type { TaskAnswer } from '@mermaid-press/editor'
import * as v from 'valibot'
import { UsageError } from '../exit.ts'
import type { Route } from './server.ts'

const task = v.variant('kind', [
  v.object({ kind: v.literal('generate'), prompt: v.string(), current: v.optional(v.string()) }),
  v.object({ kind: v.literal('repair'), source: v.string() }),
])

/** The page says only what to do. The model, its address and its key stay here. */
export const assistRoute =
  (setup: Setup): Route =>
  async (body, signal): Promise<TaskAnswer> => {
    if (!v.is(task, body)) throw new UsageError('This is not a task for the assistant.')
    const answer =
      body.kind === 'repair'
        ? repair(body.source, { ...setup, signal })
        : generate(body.prompt, { ...setup, signal, current: body.current })
    return answer.catch((error: Error) => {
      throw new UsageError(error.message)
    })
  }
