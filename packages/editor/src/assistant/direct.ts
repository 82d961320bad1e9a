// A bundle of its own, with the providers' libraries. Only the single file holds it.
import { checkerOf, connect, generate, repair } from '@mermaid-press/assist/core'
import { DiagramError, type Parse } from '@mermaid-press/diagnostics'
import type { DrawAnswer, Task, TaskAnswer } from '../protocol.ts'
import type { Access } from './access.ts'

export async function askDirectly(
  task: Task,
  { provider, id, apiKey, baseURL }: Access,
  { parse, draw }: { parse: Parse; draw(source: string): Promise<DrawAnswer> },
  signal: AbortSignal,
): Promise<TaskAnswer> {
  // The error is made here, since this bundle has a `DiagramError` class of its own.
  async function render(source: string): Promise<void> {
    const answer = await draw(source)
    const mistakes = answer.kind === 'wrong' ? answer.mistakes : []
    const [first, ...others] = mistakes.map((mistake) => new DiagramError(mistake.message, mistake))
    if (first) throw Object.assign(first, { others })
  }
  const model = await connect(`${provider}:${id}`, { apiKey, ...(provider === 'openai-compatible' && { baseURL }) })
  const setup = { model, signal, ...checkerOf(parse, render) }
  return task.kind === 'repair'
    ? repair(task.source, setup)
    : generate(task.prompt, { ...setup, current: task.current })
}
