/** The candidate that `word` is most likely a typo of, if any is close. */
export function nearest(word: string, candidates: readonly string[]): string | undefined {
  const typed = normalize(word)
  const [best] = candidates
    .map((candidate) => ({ candidate, cost: cost(typed, normalize(candidate)) }))
    .sort((a, b) => a.cost - b.cost)
  return best && best.cost <= Math.max(1, typed.length / 3) ? best.candidate : undefined
}

const normalize = (word: string): string => word.slice(0, 64).toLowerCase().replace(/[-_ ]/g, '')

function cost(typed: string, candidate: string): number {
  const edits = distance(typed, candidate)
  const isPart = typed.length > 2 && (candidate.startsWith(typed) || typed.startsWith(candidate))
  return isPart ? Math.min(edits, typed.length / 3) : edits
}

/** Edit distance, in which two letters swapped are one edit. */
function distance(a: string, b: string): number {
  const table: number[] = []
  const at = (i: number, j: number): number => (i && j ? (table[i * (b.length + 1) + j] ?? 0) : i + j)
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      table[i * (b.length + 1) + j] = Math.min(
        at(i - 1, j) + 1,
        at(i, j - 1) + 1,
        at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]),
        swapped ? at(i - 2, j - 2) + 1 : Infinity,
      )
    }
  }
  return at(a.length, b.length)
}
