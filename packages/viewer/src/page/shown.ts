import { type Mode, PICTURES_CLASS } from '@mermaid-press/figure'
import { plainColors } from '../export/colors.ts'
import { type Snapshot, snapshotOf, snapshotOfFile } from '../export/snapshot.ts'
import { sizeOf } from '../size.ts'

type Drawing = SVGSVGElement | HTMLImageElement

/** The SVG that a figure shows, or the light one of its two files. There is none while it waits, or if it is wrong. */
export function drawingIn(view: Element): Drawing | null {
  const all = [...view.querySelectorAll<Drawing>(`:scope>svg,:scope>.${PICTURES_CLASS}>:first-child`)]
  // In a closed tab, neither the column's drawing nor the phone's has a box.
  return all.find((drawing) => drawing.getClientRects().length > 0) ?? all[0] ?? null
}

export function snapshotShown(view: HTMLElement, mode: Mode): Snapshot {
  const drawing = drawingIn(view)
  if (!drawing) throw new Error('The diagram is not drawn')
  // The client route puts a theme that does not suit the page on a backdrop.
  const look = {
    mode,
    ground: view.style.backgroundColor ? plainColors(getComputedStyle(view).backgroundColor) : undefined,
  }
  if (drawing.parentElement === view) return snapshotOf(drawing as SVGSVGElement, look)
  const file = mode === 'dark' ? drawing.nextElementSibling : drawing
  const url = file?.getAttribute('src') ?? file?.querySelector('image')?.getAttribute('href')
  return snapshotOfFile(url ?? '', sizeOf(drawing), look)
}
