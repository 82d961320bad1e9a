import { addSketches, allSketches, deleteSketch, updateSketch } from '../gallery/database.ts'
import { readGallery, type Sketch } from '../gallery/format.ts'
import { isVersionDue, newSketch, withVersion } from '../gallery/versions.ts'
import { createState } from '../text/editor.ts'
import { positionsOf } from '../text/positions.ts'
import { cell } from './cell.ts'
import { amend, close, documents, type SketchDocument, show, textOf } from './documents.ts'
import { notice } from './notices.ts'

/** The newest comes first. */
export const sketches = cell<Sketch[]>([])

export const sketchKey = (id: string): string => `gallery:${id}`

const list = (all: Sketch[]): void => sketches.set(all.toSorted((a, b) => b.createdAt.localeCompare(a.createdAt)))
const listOne = (sketch: Sketch): void => list([sketch, ...sketches.get().filter(({ id }) => id !== sketch.id)])

export const refreshSketches = async (): Promise<void> => list(await allSketches())

export function openSketch({ id, source, positions }: Sketch): void {
  const key = sketchKey(id)
  const state = createState(source, positions)
  show(documents.get()[key] ?? { kind: 'sketch', key, id, state, saved: source })
}

async function change(id: string, edit: (stored: Sketch) => Sketch): Promise<void> {
  // Another tab may have deleted it, or storage may have failed when it was made.
  const listed = sketches.get().find((sketch) => sketch.id === id) ?? { ...newSketch('Untitled', ''), id }
  listOne(await updateSketch(id, (stored = listed) => edit(stored)))
}

export async function createSketch(title: string, source: string): Promise<void> {
  const sketch = newSketch(title, source)
  listOne(sketch)
  openSketch(sketch)
  await change(sketch.id, (stored) => stored)
}

export async function keepInGallery(title: string, source: string): Promise<void> {
  if (sketches.get().some((sketch) => sketch.title === title && sketch.source === source)) return
  const sketch = newSketch(title, source)
  listOne(await updateSketch(sketch.id, () => sketch))
}

/** What this tab last stored for each diagram. Any other text there is another tab's work, and is kept. */
const written = new Map<string, string>()

export async function saveSketch(document: SketchDocument): Promise<void> {
  const source = textOf(document)
  await change(document.id, (stored) => {
    const isOwn = written.get(stored.id) === stored.source
    const isDue = stored.source !== source && (!isOwn || isVersionDue(stored))
    if (stored.source !== source) written.set(stored.id, source)
    const updatedAt = new Date().toISOString()
    return { ...(isDue ? withVersion(stored) : stored), source, positions: positionsOf(document.state), updatedAt }
  })
  amend(document, { saved: source })
}

export const keepVersion = (id: string): Promise<void> => change(id, withVersion)

export const renameSketch = (id: string, title: string): Promise<void> => change(id, (stored) => ({ ...stored, title }))

export async function removeSketch(sketch: Sketch): Promise<void> {
  await deleteSketch(sketch.id)
  list(sketches.get().filter(({ id }) => id !== sketch.id))
  close(sketchKey(sketch.id))
  const undo = async (): Promise<void> => {
    listOne(await updateSketch(sketch.id, () => sketch))
    openSketch(sketch)
  }
  notice.set({ text: `Deleted “${sketch.title}”`, undo })
}

export async function importGallery(file: File): Promise<void> {
  const found = readGallery(await file.text(), file.name)
  const added = await addSketches(found)
  await refreshSketches()
  notice.set({
    text: `Imported ${added} of ${found.length}${added < found.length ? '; the rest were here already' : ''}`,
  })
}
