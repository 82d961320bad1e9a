import type { ReactNode } from 'react'
import { attempt } from '../state/notices.ts'
import { keepVersion } from '../state/sketches.ts'
import { edit } from '../text/edit.ts'
import { Dialog } from '../ui/Dialog.tsx'
import { Snippet } from '../ui/Snippet.tsx'
import type { Sketch } from './format.ts'

export const timeOf = (time: string): string =>
  new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })

export function VersionsDialog({ sketch, onClose }: { sketch: Sketch; onClose(): void }): ReactNode {
  async function restore(source: string): Promise<void> {
    await keepVersion(sketch.id)
    edit({ source })
    onClose()
  }
  return (
    <Dialog title="Earlier versions" onClose={onClose}>
      {sketch.versions.length === 0 && <p>None yet. One is kept every few minutes as you work, and at each Ctrl+S.</p>}
      {sketch.versions.map(({ savedAt, source }) => (
        <div className="version" key={savedAt + source}>
          <Snippet title={timeOf(savedAt)} text={source} />
          <button type="button" disabled={source === sketch.source} onClick={() => attempt(() => restore(source))}>
            Restore
          </button>
        </div>
      ))}
    </Dialog>
  )
}
