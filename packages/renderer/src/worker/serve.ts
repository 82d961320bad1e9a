import { parentPort } from 'node:worker_threads'
import { ConfigError, type MermaidConfig } from '@mermaid-press/config/portable'
import { DiagramError, diagnose, fixDiagram, type Parse } from '@mermaid-press/diagnostics'
import { type Drawing, type Job, NeedsBrowserError, NeedsMermaid12Error } from '@mermaid-press/drawing'
import type { Text } from '@mermaid-press/mermaid13'
import type { Answer, FromWorker, Mistake, Outcome, Task, ToWorker } from '../pool/protocol.ts'

/** What a worker can do. It gets one task at a time, and none that it has no function for. */
export interface Service {
  render(job: Job): Promise<Drawing>
  parse?: Parse
  /** Like `parse`, but also rejects for the mistakes that Mermaid meets only as it draws. Fixes are held to it. */
  verify?: Parse
  text?(source: string, now: number): Promise<Text>
}

const send = (message: FromWorker): void => parentPort?.postMessage(message)

/** The host answers in the order of the questions. */
const waiting: ((answer: Answer) => void)[] = []

/** Has the host's browser draw, and gives Mermaid's own SVG. `id` is for `mermaid.render`. */
export async function drawInBrowser(source: string, config: MermaidConfig, id: string): Promise<string> {
  send({ kind: 'drawInBrowser', source, config, id })
  const answer = await new Promise<Answer>((resolve) => waiting.push(resolve))
  if (answer.kind === 'refusal') throw new Error(answer.message)
  return answer.svg
}

/** The worker's side: does the host's tasks with `service`. */
export function serve(service: Service): void {
  // Mermaid's logging is not for the host's console. Setting up the real streams would also take time.
  for (const name of ['debug', 'log', 'info', 'warn', 'error'] as const) console[name] = () => {}
  // Mermaid is written for browsers, where a stray rejection stops nothing.
  process.on('unhandledRejection', () => {})

  parentPort?.on('message', async (message: ToWorker) => {
    if (message.kind === 'answer' || message.kind === 'refusal') waiting.shift()?.(message)
    else send(await perform(message, service).catch((thrown) => failureOf(thrown, message, service)))
  })
  send({ kind: 'ready' })
}

async function perform(task: Task, { render, parse, verify = parse, text }: Service): Promise<Outcome> {
  if (task.kind === 'render') return { kind: 'drawn', drawing: await render(task.job) }
  if (task.kind === 'text' && text) return { kind: 'text', text: await text(task.source, task.now) }
  if (task.kind === 'fix' && verify) return { kind: 'fixed', fix: await fixDiagram(task.source, verify) }
  await parse?.(task.source)
  return { kind: 'valid' }
}

const plainMistake = ({ message, line, column, hint }: DiagramError): Mistake => ({ message, line, column, hint })

async function failureOf(thrown: unknown, task: Task, { parse, verify = parse }: Service): Promise<Outcome> {
  if (thrown instanceof NeedsMermaid12Error) return { kind: 'needsMermaid12', notes: thrown.notes }
  if (thrown instanceof NeedsBrowserError) return { kind: 'needsBrowser', reason: thrown.message }
  if (thrown instanceof ConfigError) return { kind: 'misconfigured', message: thrown.message }
  if (thrown instanceof RangeError && thrown.message.includes('call stack')) {
    return { kind: 'wrong', message: 'The diagram, or the HTML in a label, is nested too deeply to draw' }
  }
  const error = await diagnose(task.kind === 'render' ? task.job.source : task.source, thrown, verify)
  const others = error.others.map(plainMistake)
  return { kind: 'wrong', ...plainMistake(error), others, isFromMermaid: !(thrown instanceof DiagramError) }
}
