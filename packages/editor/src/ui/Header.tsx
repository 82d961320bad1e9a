import { redo, redoDepth, undo, undoDepth } from '@codemirror/commands'
import { Download, History, Moon, Redo2, Save, Sun, Trash2, Undo2, Workflow } from 'lucide-react'
import { type ReactNode, useEffect, useState } from 'react'
import { ExportDialog } from '../export/ExportDialog.tsx'
import type { Sketch } from '../gallery/format.ts'
import { VersionsDialog } from '../gallery/VersionsDialog.tsx'
import { useCell } from '../state/cell.ts'
import { isUnsaved, textOf, view } from '../state/documents.ts'
import { attempt } from '../state/notices.ts'
import { mode } from '../state/preferences.ts'
import { openFirst, save, useCurrent } from '../state/session.ts'
import { removeSketch, renameSketch, sketches } from '../state/sketches.ts'
import { IconButton } from './IconButton.tsx'

function SketchTitle({ sketch }: { sketch: Sketch }): ReactNode {
  const [showsVersions, setShowsVersions] = useState(false)
  return (
    <>
      <input
        className="title"
        aria-label="Name of the diagram"
        defaultValue={sketch.title}
        onChange={({ target }) => attempt(() => renameSketch(sketch.id, target.value.trim() || 'Untitled'))}
      />
      <IconButton label="Earlier versions" icon={History} onClick={() => setShowsVersions(true)} />
      <IconButton
        label="Delete from the gallery"
        icon={Trash2}
        onClick={() => attempt(() => removeSketch(sketch).then(() => openFirst()))}
      />
      {showsVersions && <VersionsDialog sketch={sketch} onClose={() => setShowsVersions(false)} />}
    </>
  )
}

export function Header({ children }: { children?: ReactNode }): ReactNode {
  const open = useCurrent()
  const sketch = useCell(sketches).find(({ id }) => open?.kind === 'sketch' && id === open.id)
  const isDark = useCell(mode) === 'dark'
  const [showsExport, setShowsExport] = useState(false)
  const title = open?.kind === 'file' ? open.path : (sketch?.title ?? '')
  const needsSaving = isUnsaved(open)
  const mark = needsSaving && !sketch ? '• ' : ''

  useEffect(() => {
    document.title = `${mark}${title} – mermaid-press`
  }, [mark, title])

  return (
    <header>
      <h1>
        <Workflow /> <span>mermaid-press</span>
      </h1>
      <div className="row document">
        {sketch ? <SketchTitle key={sketch.id} sketch={sketch} /> : <strong className="name">{title}</strong>}
        <span className="muted state">{needsSaving ? 'Unsaved' : sketch ? 'Saved in this browser' : 'Saved'}</span>
      </div>
      <div className="row">
        <IconButton label="Undo" icon={Undo2} disabled={!open || !undoDepth(open.state)} onClick={() => undo(view)} />
        <IconButton label="Redo" icon={Redo2} disabled={!open || !redoDepth(open.state)} onClick={() => redo(view)} />
        <IconButton
          label={isDark ? 'Switch to light mode' : 'Switch to dark mode'}
          icon={isDark ? Sun : Moon}
          onClick={() => mode.set(isDark ? 'light' : 'dark')}
        />
        {children}
        <button type="button" onClick={() => setShowsExport(true)}>
          <Download /> Export
        </button>
        {open?.kind === 'file' && (
          <button
            type="button"
            className="primary"
            title="Ctrl+S"
            disabled={!needsSaving}
            onClick={() => attempt(save)}
          >
            <Save /> Save
          </button>
        )}
      </div>
      {showsExport && (
        <ExportDialog
          title={title.split('/').at(-1) ?? ''}
          source={textOf(open)}
          onClose={() => setShowsExport(false)}
        />
      )}
    </header>
  )
}
