import type { Positions } from '../canvas/index.ts'
import { positionsSchema } from '../gallery/format.ts'
import { ask, page } from '../page.ts'
import type { ListedDiagram, ListedFile, SaveAnswer, SaveRequest } from '../protocol.ts'
import { changesTo } from '../text/changes.ts'
import { createState } from '../text/editor.ts'
import { cell } from './cell.ts'
import { amend, close, current, documents, type FileDocument, isUnsaved, put, show, textOf } from './documents.ts'
import { notice } from './notices.ts'
import { recall, remember } from './preferences.ts'
import { keepInGallery } from './sketches.ts'
import { createTurns } from './turns.ts'

export interface Conflict {
  document: FileDocument
  file: ListedFile
  /** Where the fence now seems to be, if anywhere. */
  index: number
  theirs: ListedDiagram | undefined
}

export const files = cell<ListedFile[]>([])
export const conflict = cell<Conflict | undefined>(undefined)

export const fileKey = (path: string, index: number): string => `${path}:${index + 1}`
const positionsKey = (key: string): string => `positions:${page.server?.folder}:${key}`

export const keepPositions = ({ key }: FileDocument, positions: Positions): void =>
  remember(positionsKey(key), positions)

export function openFile({ path, version, diagrams }: ListedFile, index: number): void {
  const key = fileKey(path, index)
  const { source = '', meta = {} } = diagrams[index] ?? {}
  const state = createState(source, recall(positionsKey(key), positionsSchema) ?? {})
  const read = { version, meta, state, saved: source, onDisk: source }
  show(documents.get()[key] ?? { kind: 'file', key, path, index, ...read })
}

const openedFrom = (path: string): FileDocument[] =>
  Object.values(documents.get()).flatMap((each) => (each.kind === 'file' && each.path === path ? [each] : []))

/** Takes in a file as it now is. Diagrams with unsaved edits stay as they are, to meet the change when saved. */
function follow(file: ListedFile): void {
  for (const document of openedFrom(file.path)) {
    if (document.version === file.version || isUnsaved(document)) continue
    if (file.diagrams[document.index]) rebase(document, file, document.index)
    else if (document.key !== current()?.key) close(document.key)
  }
}

/** Makes a document that fence of the file, with the fence's text, in a step that can be undone. */
function rebase(document: FileDocument, { version, diagrams }: ListedFile, index: number): void {
  const { source = '', meta = {} } = diagrams[index] ?? {}
  const { state } = document.state.update(changesTo(textOf(document), source))
  const next = { ...document, version, meta, state, saved: source, onDisk: source }
  if (document.key === current()?.key) show(next)
  else put(next)
}

// One at a time, so that no answer is older than the one before it.
const inTurn = createTurns()

export const refreshFiles = (): Promise<void> =>
  inTurn(async () => {
    if (!page.server) return
    files.set(await ask<ListedFile[]>('files'))
    files.get().forEach(follow)
  })

async function send(request: SaveRequest): Promise<SaveAnswer> {
  const answer = await ask<SaveAnswer>('save', request)
  const { file, isSaved } = answer
  files.set(files.get().map((each) => (each.path === file.path ? file : each)))
  if (!isSaved) return answer
  // Our own write is no conflict for the file's other diagrams.
  for (const other of openedFrom(file.path)) {
    if (other.version === request.version) amend(other, { version: file.version })
  }
  notice.set({ text: `Saved ${file.path}` })
  return answer
}

export const saveFile = ({ key }: FileDocument): Promise<void> =>
  inTurn(async () => {
    const document = documents.get()[key]
    if (document?.kind !== 'file' || !isUnsaved(document)) return
    const { path, version, index } = document
    const source = textOf(document)
    const { isSaved, file } = await send({ path, version, index, source })
    if (isSaved) return amend(document, { saved: source, onDisk: file.diagrams[index]?.source ?? source })
    await keepInGallery(`${path} (my edit)`, source)
    raiseConflict(document, file)
  })

function raiseConflict(document: FileDocument, file: ListedFile): void {
  const isSame = (diagram: ListedDiagram | undefined): boolean => diagram?.source === document.onDisk
  const moved = isSame(file.diagrams[document.index]) ? -1 : file.diagrams.findIndex(isSame)
  const index = moved < 0 ? document.index : moved
  conflict.set({ document, file, index, theirs: file.diagrams[index] })
}

/** Either way, the version that gives way is in the gallery. */
export async function resolveConflict(found: Conflict, winner: 'mine' | 'theirs'): Promise<void> {
  const { document, index, theirs } = found
  let { file } = found
  conflict.set(undefined)
  if (winner === 'mine') {
    if (theirs && theirs.source !== document.onDisk) await keepInGallery(`${file.path} (from disk)`, theirs.source)
    const answer = await send({ path: file.path, version: file.version, index, source: textOf(document) })
    if (!answer.isSaved) return raiseConflict(document, answer.file)
    file = answer.file
  }
  if (file.diagrams[document.index]) rebase(document, file, document.index)
  else close(document.key)
  follow(file)
  if (index !== document.index) openFile(file, index)
}
