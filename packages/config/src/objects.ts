import type { Path } from './errors.ts'

export type Mapping = Record<string, unknown>

export function isMapping(value: unknown): value is Mapping {
  if (typeof value !== 'object' || value === null) return false
  // Hosts load their configuration in other realms, each with an Object.prototype of its own.
  const prototype = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

/** Mappings merge at every depth; lists and all else are replaced; `undefined` says nothing. */
export function mergeDeep(...layers: (object | undefined)[]): Mapping {
  const merged = new Map<string, unknown>()
  for (const [key, value] of layers.flatMap((layer) => Object.entries(layer ?? {}))) {
    const below = merged.get(key)
    if (isMapping(value)) merged.set(key, mergeDeep(isMapping(below) ? below : undefined, value))
    else if (value !== undefined) merged.set(key, value)
  }
  return Object.fromEntries(merged)
}

/** Every value that is not a list or a mapping. One that holds itself counts too, so that the walk ends. */
export function* leaves(value: unknown, path: Path = [], above: unknown[] = []): Generator<[Path, unknown]> {
  if (!(Array.isArray(value) || isMapping(value)) || above.includes(value)) yield [path, value]
  else {
    const entries = Array.isArray(value) ? value.entries() : Object.entries(value)
    for (const [key, item] of entries) yield* leaves(item, [...path, key], [...above, value])
  }
}
