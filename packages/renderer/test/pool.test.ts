import { once } from 'node:events'
import { expect, onTestFinished, test } from 'vitest'
import { scratchFolder } from '../../../test/support/scratch.ts'
import { Pool } from '../src/pool/pool.ts'
import { runModule, SCRIPTED, withRenderer } from './support.ts'

function open({ size = 1, workerData = {}, ...limits } = {}) {
  const pool = new Pool(
    { file: SCRIPTED.files[13], workerData, limits: { seconds: 60, megabytes: 512, ...limits } },
    size,
  )
  onTestFinished(() => pool.rest())
  const run = (source, helper?) => pool.run({ kind: 'render', job: { source, now: 0 } }, helper)
  return { pool, run }
}
const threadOf = ({ drawing }) => JSON.parse(drawing.svg).thread

test.each([
  ['hang', { seconds: 1 }, 'not drawn within 1 s (limits.seconds)'],
  ['stall', { seconds: 1 }, 'not drawn within 1 s (limits.seconds)'],
  ['hog', { megabytes: 64 }, 'more than 64 MB of memory (limits.megabytes)'],
  ['crash', {}, 'Mermaid stopped while drawing this diagram: boom'],
  ['exit', {}, 'it ended with code 3'],
])('a diagram that makes the worker %s fails alone', async (source, limits, message) => {
  const { run } = open(limits)
  const outcomes = await Promise.all(['before', source, 'after'].map((each) => run(each)))
  expect(outcomes.map(({ kind }) => kind)).toEqual(['drawn', 'wrong', 'drawn'])
  expect(outcomes[1].message).toContain(message)
})

test('a worker killed in mid-render fails that diagram alone', async () => {
  const { run } = open()
  const started = once(process, 'worker')
  const kill = async () => {
    const [worker] = await started
    await worker.terminate()
    return ''
  }
  const [killed, next] = await Promise.all([run('browser', kill), run('second')])
  expect(killed).toMatchObject({ kind: 'wrong', message: expect.stringContaining('Mermaid stopped') })
  expect(next.kind).toBe('drawn')
})

test('does not blame a diagram for the harm that an earlier one did to the worker', async () => {
  const { run } = open()
  await run('poison')
  expect((await run('innocent')).kind).toBe('drawn')
})

test('does not count the time in which the host was busy against a finished diagram', async () => {
  const { run } = open({ seconds: 0.5 })
  await run('warm')
  const outcome = run('quick')
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1500)
  expect((await outcome).kind).toBe('drawn')
})

test('uses one worker for a short queue, and up to its size for a long one', async () => {
  const { run } = open({ size: 2 })
  const threads = async (count) =>
    new Set((await Promise.all(Array.from({ length: count }, () => run('slow')))).map(threadOf)).size
  expect(await threads(5)).toBe(1)
  expect(await threads(200)).toBe(2)
})

test('starts again after a rest', async () => {
  const { pool, run } = open()
  const first = threadOf(await run('one'))
  expect(threadOf(await run('two'))).toBe(first)
  await pool.rest()
  expect(threadOf(await run('three'))).not.toBe(first)
})

test('rejects every waiting task when no worker can start', async () => {
  const { run } = open({ size: 2, workerData: { darkSelector: '.broken' } })
  const results = await Promise.allSettled(Array.from({ length: 40 }, () => run('any')))
  expect(new Set(results.map(({ reason }) => reason?.message))).toEqual(
    new Set(['mermaid-press could not start Mermaid: no engine today']),
  )
})

test("gives the engine its helper's drawing or error, and tells the helper when time is up", async () => {
  const { run } = open({ seconds: 1 })
  expect(JSON.parse((await run('browser', async (source) => `<${source}>`)).drawing.svg).drawn).toBe('<browser>')
  expect(await run('browser', () => Promise.reject(new Error('No page')))).toMatchObject({ message: 'No page' })
  let given: AbortSignal
  await run('browser', (...[, , , signal]) => new Promise(() => (given = signal)))
  expect(given.aborted).toBe(true)
})

test("the process ends without close(), and hears nothing of the worker's console", async () => {
  const output = await runModule(`${withRenderer({ cache: false })}
    await renderer.draw('noisy')
    console.log((await renderer.draw('after')).type)`)
  expect(output).toEqual({ stdout: 'after\n', stderr: '' })
})

test.each([
  ['is off', () => ({ cache: false }), 1],
  ['does not exist yet', () => ({ cache: `${scratchFolder()}/new` }), 1],
  ['may hold the diagrams', () => ({ cache: scratchFolder() }), 0],
  ['is off and nothing is built', () => ({ cache: false, render: 'client' }), 0],
])('when the cache %s, preparing starts a worker only if it helps, and the process ends', async (_, options, count) => {
  const { stdout } = await runModule(`${withRenderer(options())}
    let workers = 0
    process.on('worker', () => workers++).on('exit', () => console.log(workers))
    renderer.prepare()`)
  expect(stdout).toBe(`${count}\n`)
})

test.each([1, 2])('with %i workers, a queue is finished when workers are lost on the way', async (size) => {
  const { run } = open({ size })
  const outcomes = await Promise.all(['exit', ...Array(20).fill('slow'), 'exit'].map((source) => run(source)))
  expect(outcomes.map(({ kind }) => kind)).toEqual(['wrong', ...Array(20).fill('drawn'), 'wrong'])
})
