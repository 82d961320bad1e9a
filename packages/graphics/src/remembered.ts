const MOST_REMEMBERED = 5000

/** Caches a pure function of a string. The cache is emptied when full, so that memory stays flat over a long build. */
export function remembered<Result>(compute: (key: string) => Result, most = MOST_REMEMBERED): (key: string) => Result {
  const results = new Map<string, Result>()
  return (key) => {
    const known = results.get(key)
    if (known !== undefined || results.has(key)) return known as Result
    if (results.size >= most) results.clear()
    const result = compute(key)
    results.set(key, result)
    return result
  }
}
