import { type DBSchema, type IDBPDatabase, openDB } from 'idb'
import { FORMAT_VERSION, type Sketch } from './format.ts'

interface Schema extends DBSchema {
  diagrams: { key: string; value: Sketch }
}

let opening: Promise<IDBPDatabase<Schema>> | undefined

function database(): Promise<IDBPDatabase<Schema>> {
  opening ??= openDB<Schema>('mermaid-press-gallery', FORMAT_VERSION, {
    upgrade: (created) => void created.createObjectStore('diagrams', { keyPath: 'id' }),
  })
  return opening
}

export const allSketches = async (): Promise<Sketch[]> => (await database()).getAll('diagrams')

export const deleteSketch = async (id: string): Promise<void> => (await database()).delete('diagrams', id)

/** Reads and writes in one transaction, since another tab may hold the same diagram. */
export async function updateSketch(id: string, change: (stored: Sketch | undefined) => Sketch): Promise<Sketch> {
  const { store, done } = (await database()).transaction('diagrams', 'readwrite')
  const sketch = change(await store.get(id))
  await Promise.all([store.put(sketch), done])
  return sketch
}

/** Never replaces a diagram: one that differs from its namesake comes in as a copy. Gives how many were new. */
export async function addSketches(sketches: Sketch[]): Promise<number> {
  const { store, done } = (await database()).transaction('diagrams', 'readwrite')
  const stored = await store.getAll()
  const before = stored.length
  const contentOf = ({ id: _, ...content }: Sketch): string => JSON.stringify(Object.entries(content).sort())
  for (const sketch of sketches) {
    if (stored.some((other) => contentOf(other) === contentOf(sketch))) continue
    const added = stored.some(({ id }) => id === sketch.id) ? { ...sketch, id: crypto.randomUUID() } : sketch
    stored.push(added)
    await store.add(added)
  }
  await done
  return stored.length - before
}
