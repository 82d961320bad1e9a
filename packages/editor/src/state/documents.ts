import type { EditorState } from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import type { DrawingMeta } from '../protocol.ts'
import { cell } from './cell.ts'

interface Base {
  key: string
  /** The text, the canvas's positions, and the undo history of both. */
  state: EditorState
  /** The text when it was last read or written. */
  saved: string
}

export interface FileDocument extends Base {
  kind: 'file'
  path: string
  index: number
  /** The file and the fence as they were on disk then. */
  version: string
  onDisk: string
  meta: DrawingMeta
}

export interface SketchDocument extends Base {
  kind: 'sketch'
  id: string
}

export type OpenDocument = FileDocument | SketchDocument

/** Every diagram that was opened, so that leaving one loses neither its edits nor its history. */
export const documents = cell<Record<string, OpenDocument>>({})
export const currentKey = cell('')

export const current = (): OpenDocument | undefined => documents.get()[currentKey.get()]
export const textOf = (document: OpenDocument | undefined): string => document?.state.doc.toString() ?? ''
export const metaOf = (document: OpenDocument | undefined): DrawingMeta =>
  document?.kind === 'file' ? document.meta : {}
export const isUnsaved = (document: OpenDocument | undefined): boolean =>
  document !== undefined && textOf(document) !== document.saved

export const put = (document: OpenDocument): void => documents.set({ ...documents.get(), [document.key]: document })

export function amend<Kind extends OpenDocument>({ key }: Kind, change: Partial<Kind>): void {
  const latest = documents.get()[key]
  if (latest) put({ ...latest, ...change })
}

export function close(key: string): void {
  const { [key]: _, ...rest } = documents.get()
  documents.set(rest)
}

export const view: EditorView = new EditorView({
  dispatchTransactions(transactions) {
    view.update(transactions)
    const document = current()
    if (document) amend(document, { state: view.state })
  },
})

export function show(document: OpenDocument): void {
  put(document)
  view.setState(document.state)
  currentKey.set(document.key)
  // A reload comes back to the same diagram.
  history.replaceState(null, '', `#${encodeURIComponent(document.key)}`)
}
