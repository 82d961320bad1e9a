type Config = Record<string, unknown>

/** What Mermaid's `assignWithDepth({}, source)` gives, without its checks for a target that already has content. */
export function copyConfig(source: Config, depth = 2): Config {
  const copy = { ...source }
  if (depth <= 0) return copy
  for (const key in copy) {
    const value = copy[key]
    if (value === null) delete copy[key]
    else if (typeof value === 'object') copy[key] = copyValue(value, depth - 1)
  }
  return copy
}

const copyValue = (value: object, depth: number): unknown =>
  Array.isArray(value) ? [...new Set(value)] : copyConfig(value as Config, depth)

const shallowCopies = new WeakMap<Config, Config>()

/** A copy whose sections are copied when first read. Most of Mermaid's callers read one value. */
export function lazyCopy(source: Config): Config {
  const shallow =
    shallowCopies.get(source) ?? Object.fromEntries(Object.entries(source).filter(([, value]) => value !== null))
  shallowCopies.set(source, shallow)
  return new Proxy(
    { ...shallow },
    {
      get(copy, key: string) {
        const value = copy[key]
        if (typeof value === 'object' && value !== null && value === shallow[key]) copy[key] = copyValue(value, 1)
        return copy[key]
      },
    },
  )
}
