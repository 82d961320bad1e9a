/** A node, an edge or any other record in the database that Mermaid's parser fills. */
export type Item = Record<string, unknown>

/** Calls one of a database's getters. They differ by diagram type and by version, so any may be absent or throw. */
export function read(db: object, getter: string): unknown {
  try {
    return (db as Record<string, (() => unknown) | undefined>)[getter]?.()
  } catch {
    return undefined
  }
}

/** The entries of an array, a map or an object. */
export function entriesOf(collection: unknown): [unknown, Item][] {
  return collection instanceof Map ? [...collection] : Object.entries(collection ?? {})
}

export const itemsOf = (collection: unknown): Item[] => entriesOf(collection).map(([, item]) => item)
