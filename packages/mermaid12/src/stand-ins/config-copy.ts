type Config = Record<string, unknown>

const isSection = (value: unknown): value is object => typeof value === 'object' && value !== null

/** What Mermaid's `assignWithDepth({}, source)` gives, without its checks for a target that already has content. */
function copyConfig(source: Config, depth = 2): Config {
  const copy = { ...source }
  if (depth <= 0) return copy
  for (const key in copy) {
    const value = copy[key]
    if (value === null) delete copy[key]
    else if (typeof value === 'object') copy[key] = copyValue(value, depth - 1)
  }
  return copy
}

const copyValue = (value: object, depth: number): object =>
  Array.isArray(value) ? [...new Set(value)] : copyConfig(value as Config, depth)

function shallowCopy(source: Config): Config {
  const copy = { ...source }
  for (const key in copy) if (copy[key] === null) delete copy[key]
  return copy
}

/** A copy to merge `layers` into. It shares with its source the sections that they leave alone. */
export function copyForMerge(source: Config, layers: Config[], changedSection?: string): Config {
  const copy = shallowCopy(source)
  for (const key of new Set([...layers.flatMap(Object.keys), changedSection ?? ''])) {
    const value = copy[key]
    if (Object.hasOwn(copy, key) && isSection(value)) copy[key] = copyValue(value, 1)
  }
  return copy
}

function onceFor<Result>(make: (source: Config) => Result): (source: Config) => Result {
  const made = new WeakMap<Config, Result>()
  return (source) => {
    if (!made.has(source)) made.set(source, make(source))
    return made.get(source) as Result
  }
}

const withoutNulls = onceFor(shallowCopy)

/** A theme has hundreds of values and is read for every shape. Frozen, one copy can serve all its readers. */
const frozenTheme = onceFor((theme) => {
  const copy = copyConfig(theme, 1)
  for (const value of Object.values(copy)) Object.freeze(value)
  return Object.freeze(copy)
})

/** A copy whose sections are copied when first read. Most of Mermaid's callers read one value. */
export function lazyCopy(source: Config): Config {
  const shallow = withoutNulls(source)
  return new Proxy(
    { ...shallow },
    {
      get(copy, key: string) {
        const value = copy[key]
        if (!isSection(value) || value !== shallow[key]) return value
        copy[key] = key === 'themeVariables' ? frozenTheme(value as Config) : copyValue(value, 1)
        return copy[key]
      },
    },
  )
}
