import type { Mode } from '@mermaid-press/figure'
import { type Snapshot, snapshotOf, snapshotOfFile } from '../export/snapshot.ts'
import { sizeOf } from '../size.ts'

/** A figure's SVG, or the light one of its two files. There is none while it waits, or if it is wrong. */
export const drawingIn = (view: Element): SVGSVGElement | HTMLImageElement | null =>
  view.querySelector(':scope>svg,:scope>div>img')

export function snapshotShown(view: HTMLElement, mode: Mode): Snapshot {
  const drawing = drawingIn(view)
  if (!drawing) throw new Error('The diagram is not drawn')
  // The client route puts a theme that does not suit the page on a backdrop.
  const look = { mode, ground: view.style.backgroundColor || undefined }
  if (drawing instanceof SVGSVGElement) return snapshotOf(drawing, look)
  const darkUrl = mode === 'dark' && view.querySelector('image')?.getAttribute('href')
  return snapshotOfFile(darkUrl || drawing.src, sizeOf(drawing), look)
}
