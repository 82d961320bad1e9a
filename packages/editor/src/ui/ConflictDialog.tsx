import type { ReactNode } from 'react'
import { useCell } from '../state/cell.ts'
import { textOf } from '../state/documents.ts'
import { conflict, resolveConflict } from '../state/files.ts'
import { attempt } from '../state/notices.ts'
import { Dialog } from './Dialog.tsx'
import { Snippet } from './Snippet.tsx'

export function ConflictDialog(): ReactNode {
  const found = useCell(conflict)
  if (!found) return null
  const { document, file, theirs } = found
  const what = !theirs
    ? (file.error ?? 'This diagram is no longer in the file.')
    : theirs.source === document.onDisk
      ? 'The change is elsewhere in the file, and saving yours keeps it.'
      : 'If you save yours, the version on disk goes to the gallery.'
  return (
    <Dialog title={`${file.path} changed on disk`} isWide onClose={() => conflict.set(undefined)}>
      <p>Nothing was overwritten, and a copy of your version is in the gallery. {what}</p>
      <div className="columns">
        <Snippet title="Yours" text={textOf(document)} />
        {theirs && <Snippet title={`On disk, line ${theirs.line}`} text={theirs.source} />}
      </div>
      {theirs && (
        <div className="actions">
          <button type="button" onClick={() => attempt(() => resolveConflict(found, 'theirs'))}>
            Use the one on disk
          </button>
          <button type="button" className="primary" onClick={() => attempt(() => resolveConflict(found, 'mine'))}>
            Save mine in its place
          </button>
        </div>
      )}
    </Dialog>
  )
}
