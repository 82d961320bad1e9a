import { pathToFileURL } from 'node:url'
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads'
import { ConfigError, type ResolvedOptions } from '@mermaid-press/config'
import { shippedFile } from '@mermaid-press/files'
import { evictAtExit } from '@mermaid-press/renderer'
import type { DrawnPage } from '../draw.ts'
import type { FenceInput, Page } from '../page.ts'
import type { Answer, Channel, Request } from './protocol.ts'

/** A blocked thread gets no event of a worker's, so even a failure to load must come as an answer. */
const START = `
  const { workerData: { file, port, signal } } = process.getBuiltinModule('node:worker_threads')
  const answer = (value) => {
    port.postMessage(value)
    Atomics.store(signal, 0, 1)
    Atomics.notify(signal, 0)
  }
  const loading = import(file)
  let stop = () => {}
  process.on('uncaughtException', (error) => stop(error))
  port.on('message', (request) =>
    new Promise((resolve, reject) => {
      stop = reject
      loading.then(({ draw }) => draw(request)).then(resolve, reject)
    }).then((page) => answer({ page }), ({ name, message }) => answer({ error: { name, message } })),
  )
`

function openChannel(): Channel {
  const { port1, port2 } = new MessageChannel()
  const signal = new Int32Array(new SharedArrayBuffer(4))
  const workerData = { file: pathToFileURL(shippedFile('sync-worker.js')).href, port: port2, signal }
  new Worker(START, { eval: true, workerData, transferList: [port2], execArgv: [] }).unref()
  return { port: port1, signal }
}

let channel: Channel | undefined
let presses = 0

export function createDrawSync(options: ResolvedOptions): (fences: FenceInput[], page: Page) => DrawnPage {
  if (typeof options.cache === 'object') {
    throw new ConfigError(
      'mermaid-press: `cache` is a store of your own, which a host that cannot await, such as markdown-it, cannot use. Set it to a folder, or to false.',
    )
  }
  const press = presses++
  return (fences, page) => {
    channel ??= openChannel()
    // The thread that draws is stopped with no notice, so it cannot do this itself.
    if (typeof options.cache === 'string') evictAtExit(options.cache)
    const { port, signal } = channel
    Atomics.store(signal, 0, 0)
    port.postMessage({ options, press, fences, page } satisfies Request)
    // The notice of the answer before can come late.
    while (Atomics.load(signal, 0) === 0) Atomics.wait(signal, 0, 0)
    const answer: Answer = receiveMessageOnPort(port)?.message
    if ('error' in answer) throw Object.assign(new Error(), answer.error)
    return answer.page
  }
}
