import { download } from '@mermaid-press/viewer'
import { Download, FileText, Plus, Upload } from 'lucide-react'
import { type ReactNode, useRef, useState } from 'react'
import { allSketches } from '../gallery/database.ts'
import { writeGallery } from '../gallery/format.ts'
import { timeOf } from '../gallery/VersionsDialog.tsx'
import { page } from '../page.ts'
import { useCell } from '../state/cell.ts'
import { currentKey, documents, isUnsaved } from '../state/documents.ts'
import { fileKey, files, openFile } from '../state/files.ts'
import { attempt } from '../state/notices.ts'
import { importGallery, openSketch, sketches, sketchKey } from '../state/sketches.ts'
import { typeNameOf } from '../text/words.ts'
import { IconButton } from './IconButton.tsx'
import { TemplateDialog } from './TemplateDialog.tsx'

type Matches = (...texts: (string | undefined)[]) => boolean

function Item(props: { documentKey: string; title: string; detail: string; onOpen(): void }): ReactNode {
  const document = useCell(documents)[props.documentKey]
  return (
    <li>
      <button type="button" aria-current={useCell(currentKey) === props.documentKey} onClick={props.onOpen}>
        <span className="name">{props.title}</span>
        {document?.kind === 'file' && isUnsaved(document) && <span className="dot" role="img" aria-label="unsaved" />}
        <span className="detail">{props.detail}</span>
      </button>
    </li>
  )
}

function Files({ matches }: { matches: Matches }): ReactNode {
  const groups = useCell(files).flatMap((file) => {
    const found = [...file.diagrams.entries()].filter(([, { title, source }]) => matches(file.path, title, source))
    return found.length > 0 || (file.error && matches(file.path)) ? [{ file, found }] : []
  })
  return (
    <section aria-label="Files">
      <div className="spread">
        <h2>Files</h2>
      </div>
      {groups.length === 0 && <p className="empty">No diagram found.</p>}
      {groups.map(({ file, found }) => (
        <div key={file.path} className="file">
          <h3 title={file.path}>
            <FileText /> <span className="name">{file.path}</span>
          </h3>
          {file.error && <p className="empty">{file.error}</p>}
          <ul>
            {found.map(([index, { title, source, line }]) => (
              <Item
                key={index}
                documentKey={fileKey(file.path, index)}
                title={title ?? typeNameOf(source)}
                detail={`line ${line}`}
                onOpen={() => openFile(file, index)}
              />
            ))}
          </ul>
        </div>
      ))}
    </section>
  )
}

async function exportGallery(): Promise<void> {
  download(new Blob([writeGallery(await allSketches())], { type: 'application/json' }), 'mermaid-press-gallery.json')
}

function Gallery({ matches }: { matches: Matches }): ReactNode {
  const all = useCell(sketches)
  const found = all.filter(({ title, source }) => matches(title, source))
  const picker = useRef<HTMLInputElement>(null)
  function take(input: HTMLInputElement): void {
    const [file] = input.files ?? []
    input.value = ''
    if (file) void attempt(() => importGallery(file))
  }
  return (
    <section aria-label="Gallery" className="gallery">
      <div className="spread">
        <h2>Gallery</h2>
        <IconButton label="Import a gallery" icon={Upload} onClick={() => picker.current?.click()} />
        <IconButton label="Export the gallery" icon={Download} onClick={() => attempt(exportGallery)} />
        <input ref={picker} type="file" accept=".json" hidden onChange={({ target }) => take(target)} />
      </div>
      {found.length === 0 && (
        <p className="empty">
          {all.length > 0 ? 'No diagram found.' : 'New diagrams save themselves in this browser.'}
        </p>
      )}
      <ul>
        {found.map((sketch) => (
          <Item
            key={sketch.id}
            documentKey={sketchKey(sketch.id)}
            title={sketch.title}
            detail={timeOf(sketch.updatedAt)}
            onOpen={() => openSketch(sketch)}
          />
        ))}
      </ul>
    </section>
  )
}

export function Sidebar(): ReactNode {
  const [query, setQuery] = useState('')
  const [showsTemplates, setShowsTemplates] = useState(false)
  const words = query.toLowerCase().split(/\s+/)
  const matches: Matches = (...texts) => words.every((word) => texts.some((text) => text?.toLowerCase().includes(word)))
  return (
    <nav className="pane sidebar" aria-label="Diagrams">
      <div className="pane-bar">
        <input
          type="search"
          aria-label="Search diagrams"
          placeholder="Search"
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
        <button type="button" onClick={() => setShowsTemplates(true)}>
          <Plus /> New
        </button>
      </div>
      <div className="lists">
        {page.server && <Files matches={matches} />}
        <Gallery matches={matches} />
      </div>
      {showsTemplates && <TemplateDialog onClose={() => setShowsTemplates(false)} />}
    </nav>
  )
}
