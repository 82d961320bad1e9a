import { spawn } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'

const TICKS_PER_SECOND = 100
const read = (file) => {
  try {
    return readFileSync(file, 'utf8')
  } catch {
    return ''
  }
}

function descendants(pid) {
  const threads = existsSync(`/proc/${pid}/task`) ? readdirSync(`/proc/${pid}/task`) : []
  const children = threads.flatMap((thread) => read(`/proc/${pid}/task/${thread}/children`).split(' ').filter(Boolean))
  return [pid, ...children.flatMap(descendants)]
}

/**
 * Runs a whole process. CPU time and memory are sampled from /proc over all its descendants, since nobody waits for
 * Chromium's; they are 0 where there is no /proc. Memory is proportional: pages that processes share count once.
 */
export function measure(command, parts, options = {}) {
  const started = performance.now()
  const child = spawn(command, parts, { stdio: ['ignore', 'pipe', 'inherit'], ...options })
  const ticks = new Map()
  let [megabytes, samples, output] = [0, 0, '']
  const sample = () => {
    let kilobytes = 0
    for (const pid of descendants(child.pid)) {
      const fields = read(`/proc/${pid}/stat`).split(') ').at(-1).split(' ')
      ticks.set(pid, Number(fields[11]) + Number(fields[12]) || (ticks.get(pid) ?? 0))
      if (samples % 4 === 0) kilobytes += Number(/Pss:\s*(\d+)/.exec(read(`/proc/${pid}/smaps_rollup`))?.[1] ?? 0)
    }
    samples++
    megabytes = Math.max(megabytes, kilobytes / 1024)
  }
  const timer = setInterval(() => {
    try {
      sample()
    } catch {
      // A process ended as it was read.
    }
  }, 50)
  child.stdout.on('data', (chunk) => {
    output += chunk
  })
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code) => {
      clearInterval(timer)
      const cpu = [...ticks.values()].reduce((sum, each) => sum + each, 0) / TICKS_PER_SECOND
      if (code !== 0) reject(new Error(`${command} ${parts.join(' ')} ended with code ${code}`))
      else resolve({ wall: (performance.now() - started) / 1000, cpu, megabytes, output })
    })
  })
}
