import { parentPort } from 'node:worker_threads'
import { ConfigError } from '@mermaid-press/config'
import { diagnose, fixDiagram } from '@mermaid-press/diagnostics'
import { type DrawElsewhere, type Engine, NeedsBrowserError } from '../engine/contract.ts'
import type { Answer, FromWorker, Outcome, Task, ToWorker } from './protocol.ts'

const send = (message: FromWorker): void => parentPort?.postMessage(message)

/** The worker's side: does the host's tasks with `engine`. The host sends one at a time. */
export function serve(engine: Engine): void {
  // Mermaid's logging is not for the host's console.
  for (const stream of [process.stdout, process.stderr]) stream.write = () => true
  // Mermaid is written for browsers, where a stray rejection stops nothing.
  process.on('unhandledRejection', () => {})

  // The host answers in the order of the questions.
  const waiting: ((answer: Answer) => void)[] = []
  const drawElsewhere: DrawElsewhere = async (source, config, id) => {
    send({ kind: 'drawElsewhere', source, config, id })
    const answer = await new Promise<Answer>((resolve) => waiting.push(resolve))
    if (answer.kind === 'refusal') throw new Error(answer.message)
    return answer.svg
  }

  parentPort?.on('message', async (message: ToWorker) => {
    if (message.kind === 'answer' || message.kind === 'refusal') waiting.shift()?.(message)
    else send(await perform(message, engine, drawElsewhere).catch(asUnexplained))
  })
  send({ kind: 'ready' })
}

async function perform(task: Task, engine: Engine, drawElsewhere: DrawElsewhere): Promise<Outcome> {
  try {
    if (task.kind === 'render') {
      return { kind: 'drawn', drawing: await engine.render(task.job, task.elsewhere ? drawElsewhere : undefined) }
    }
    if (task.kind === 'fix') return { kind: 'fixed', fix: await fixDiagram(task.source, (text) => engine.check(text)) }
    await engine.check(task.source)
    return { kind: 'valid' }
  } catch (thrown) {
    if (thrown instanceof NeedsBrowserError) return { kind: 'needsBrowser', reason: thrown.message }
    if (thrown instanceof ConfigError) return { kind: 'misconfigured', message: thrown.message }
    if (thrown instanceof RangeError && thrown.message.includes('call stack')) {
      return { kind: 'wrong', message: 'The diagram, or the HTML in a label, is nested too deeply to draw' }
    }
    const source = task.kind === 'render' ? task.job.source : task.source
    const { message, line, column, hint } = await diagnose(source, thrown, (text) => engine.check(text))
    return { kind: 'wrong', message, line, column, hint }
  }
}

const asUnexplained = (error: unknown): Outcome => ({ kind: 'wrong', message: String(error) })
