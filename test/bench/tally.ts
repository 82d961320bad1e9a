import { gzipSync } from 'node:zlib'

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

export const medianGzipped = (texts) => `${(median(texts.map((text) => gzipSync(text).length)) / 1000).toFixed(1)} kB`

/** Prints each fault with its diagram's id, and gives the number of diagrams that pass each check. */
export function tally(checks, results) {
  return checks.map((check) => {
    const failing = results.filter(({ faults }) => faults[check])
    for (const { id, faults } of failing) console.log(`${check}: ${id}: ${faults[check]}`)
    return results.length - failing.length
  })
}
