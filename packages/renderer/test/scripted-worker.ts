// A worker whose engine obeys the first word of the source, so that tests can make it hang, crash or talk.
import { threadId, workerData } from 'node:worker_threads'
import { DiagramError } from '@mermaid-press/diagnostics'
import { NeedsBrowserError } from '@mermaid-press/drawing'
import { drawInBrowser, serve } from '../src/worker/serve.ts'

if (workerData?.darkSelector === '.broken') throw new Error('no engine today')

let count = 0
let isPoisoned = false
const never = new Promise(() => {})

const scripts = {
  hang() {
    while (true);
  },
  stall: () => never,
  hog() {
    const kept = []
    while (true) kept.push(Array.from({ length: 10_000 }, (_, index) => ({ index })))
  },
  crash() {
    setTimeout(() => {
      throw new Error('boom')
    })
    return never
  },
  exit: () => process.exit(3),
  poison: () => (isPoisoned = true),
  slow: () => new Promise((resolve) => setTimeout(resolve, 20)),
  noisy() {
    console.log('out')
    console.error('err')
    void Promise.reject(new Error('stray'))
  },
  wrong() {
    throw new DiagramError('Not so', { line: 2, column: 3, hint: 'Try again' })
  },
  math() {
    throw new NeedsBrowserError(`math ${threadId} ${++count}`)
  },
}

serve({
  async render(job) {
    if (isPoisoned) process.exit(1)
    const [word] = job.source.split(/\s/)
    await scripts[word]?.()
    const drawn = word === 'browser' ? await drawInBrowser(job.source, {}, 'id') : undefined
    // No two runs give the same text, so a repeated one came from the cache.
    const svg = JSON.stringify({ ...job, drawn, thread: threadId, count: ++count, pid: process.pid, workerData })
    return {
      svg,
      id: 'id',
      width: 1,
      height: 1,
      type: word,
      name: '',
      description: '',
      messages: [],
      readsClock: word === 'clock',
    }
  },
  parse: async (source) => void (await scripts[source]?.()),
})
