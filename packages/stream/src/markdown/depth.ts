/** Trees are walked by recursion, here and in the libraries, and a model can repeat ">" without end. */
export const DEEPEST = 200

/** What `work` gives, or `fallback` if it runs out of stack. */
export function unlessTooDeep<Result>(work: () => Result, fallback: () => Result): Result {
  try {
    return work()
  } catch (error) {
    // Firefox has a name of its own for it.
    if (error instanceof Error && ['RangeError', 'InternalError'].includes(error.name)) return fallback()
    throw error
  }
}
