// A bundle of its own, with the providers' libraries. Only the single file holds it.
import { checkerOf, connect, generate, repair } from '@mermaid-press/assist/core'
import type { Parse } from '@mermaid-press/diagnostics'
import type { Task, TaskAnswer } from '../protocol.ts'
import type { Access } from './access.ts'

export async function askDirectly(
  task: Task,
  { provider, id, apiKey, baseURL }: Access,
  { parse, render }: Record<'parse' | 'render', Parse>,
  signal: AbortSignal,
): Promise<TaskAnswer> {
  const model = await connect(`${provider}:${id}`, { apiKey, ...(provider === 'openai-compatible' && { baseURL }) })
  const setup = { model, signal, ...checkerOf(parse, render) }
  return task.kind === 'repair'
    ? repair(task.source, setup)
    : generate(task.prompt, { ...setup, current: task.current })
}
