import { positionsOf } from '../text/positions.ts'
import { STARTER } from '../text/templates.ts'
import { useCell } from './cell.ts'
import { current, currentKey, documents, isUnsaved, type OpenDocument } from './documents.ts'
import { fileKey, files, keepPositions, openFile, refreshFiles, saveFile } from './files.ts'
import { attempt, notice } from './notices.ts'
import { createSketch, keepVersion, openSketch, refreshSketches, saveSketch, sketches, sketchKey } from './sketches.ts'

export const useCurrent = (): OpenDocument | undefined => useCell(documents)[useCell(currentKey)]

export async function start(): Promise<void> {
  await Promise.all([attempt(refreshFiles), attempt(refreshSketches)])
  keepChanges()
  addEventListener('focus', () => attempt(() => Promise.all([refreshFiles(), refreshSketches()])))
  addEventListener('beforeunload', (event) => {
    if (Object.values(documents.get()).some(isUnsaved)) event.preventDefault()
  })
  await attempt(() => openFirst(location.hash))
}

/** Opens the diagram that `hash` names, or else the first there is. */
export async function openFirst(hash = ''): Promise<void> {
  const choices = [
    ...files
      .get()
      .flatMap((file) =>
        file.diagrams.map((_, at) => ({ key: fileKey(file.path, at), open: () => openFile(file, at) })),
      ),
    ...sketches.get().map((sketch) => ({ key: sketchKey(sketch.id), open: () => openSketch(sketch) })),
  ]
  const choice = choices.find(({ key }) => `#${encodeURIComponent(key)}` === hash) ?? choices[0]
  await (choice ? choice.open() : createSketch('First diagram', STARTER))
}

/** The gallery's diagrams save themselves. Of a file's diagram, only the positions do. */
function keepChanges(): void {
  let before = documents.get()
  documents.subscribe(() => {
    const earlier = before
    before = documents.get()
    for (const document of Object.values(before)) {
      const { state } = earlier[document.key] ?? document
      const hasMoved = positionsOf(state) !== positionsOf(document.state)
      if (document.kind === 'file' && hasMoved) keepPositions(document, positionsOf(document.state))
      if (document.kind === 'sketch' && (hasMoved || state.doc !== document.state.doc)) {
        void attempt(() => saveSketch(document))
      }
    }
  })
}

export async function save(): Promise<void> {
  const document = current()
  if (document?.kind === 'file') await saveFile(document)
  if (document?.kind !== 'sketch') return
  await keepVersion(document.id)
  notice.set({ text: 'Kept as a version' })
}
