const AT_ONCE = 16

/**
 * Works on several items at once, to keep the workers busy without holding a whole site in memory.
 * The results come in the order of the items, so that a run's output is the same every time.
 */
export async function* inOrder<Item, Result>(
  items: Item[],
  work: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  const started: Promise<Result>[] = []
  for (const item of items) {
    const result = work(item)
    // A failure is thrown when its turn comes.
    result.catch(() => {})
    started.push(result)
    if (started.length === AT_ONCE) yield* started.splice(0, 1)
  }
  yield* started
}
