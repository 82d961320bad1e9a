import { download, largestScale, sizeOf, snapshotOf } from '@mermaid-press/viewer'
import { Download } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { page } from '../page.ts'
import { type Drawing, drawing, outcome } from '../preview/drawing.ts'
import { useCell } from '../state/cell.ts'
import { attempt } from '../state/notices.ts'
import { mode } from '../state/preferences.ts'
import { Dialog } from '../ui/Dialog.tsx'
import { Snippet } from '../ui/Snippet.tsx'
import { fenceOf } from './fence.ts'
import { pdfOf } from './pdf.ts'

const SCALES = [1, 2, 3, 4, 6, 8]
const ABOUT_PDF = page.server
  ? 'One vector page, with text that can be selected.'
  : 'One page that holds a picture, for print.'

function Pictures({ shown, name }: { shown: Drawing; name: string }): ReactNode {
  const size = sizeOf(shown.svg)
  const largest = largestScale(size)
  const scales = SCALES.filter((each) => each <= largest)
  const [scale, setScale] = useState(Math.min(2, largest))
  const [notes, setNotes] = useState<string[]>([])
  async function makePdf(): Promise<Blob> {
    const pdf = await pdfOf(shown.svg, mode.get())
    setNotes(pdf.notes)
    return pdf.file
  }
  const button = (format: string, make: () => Promise<Blob>): ReactNode => (
    <button
      type="button"
      onClick={() => attempt(async () => download(await make(), `${name}.${format.toLowerCase()}`))}
    >
      <Download /> {format}
    </button>
  )
  return (
    <div className="formats">
      {button('SVG', async () => new Blob([shown.markup], { type: 'image/svg+xml' }))}
      <p>The drawing that a build makes, for light and dark mode.</p>
      {button('PNG', () => snapshotOf(shown.svg, { mode: mode.get() }).png(scale))}
      <select aria-label="Scale of the PNG" value={scale} onChange={({ target }) => setScale(Number(target.value))}>
        {[...new Set([...scales, scale])].map((each) => (
          <option key={each} value={each}>
            {Number(each.toFixed(2))}× ({Math.floor(size.width * each)} by {Math.floor(size.height * each)} pixels)
          </option>
        ))}
      </select>
      {button('PDF', makePdf)}
      <p aria-live="polite">{notes.join(' ') || ABOUT_PDF}</p>
    </div>
  )
}

export function ExportDialog(props: { title: string; source: string; onClose(): void }): ReactNode {
  const shown = useCell(drawing)
  const isWrong = useCell(outcome).mistakes.length > 0
  const name = props.title.replace(/\.\w+$/, '').replace(/[^\p{L}\p{N}]+/gu, '-') || 'diagram'
  return (
    <Dialog title="Export" onClose={props.onClose}>
      {shown && isWrong && <p>The text has a mistake, so the pictures are of the last good drawing.</p>}
      {shown ? <Pictures shown={shown} name={name} /> : <p>There is no drawing to export yet.</p>}
      <Snippet title="Markdown" text={fenceOf(props.source)} />
    </Dialog>
  )
}
