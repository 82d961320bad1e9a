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

/** Undefined where the mode's usual colour suits. */
function groundOf(view: HTMLElement, drawing: Drawing): string | undefined {
  // The client route puts a theme that does not suit the page on a backdrop.
  if (view.style.backgroundColor) return plainColors(getComputedStyle(view).backgroundColor)
  if (!getComputedStyle(drawing).getPropertyValue('--_page')) return undefined
  // Under the `site` theme, the drawing knows the page's colour. Only a colour property works it out.
  drawing.style.setProperty('caret-color', 'var(--_page)')
  const color = getComputedStyle(drawing).caretColor
  drawing.style.removeProperty('caret-color')
  return plainColors(color)
}

export function snapshotShown(view: HTMLElement, mode: Mode): Snapshot {
  const drawing = drawingIn(view)
  if (!drawing) throw new Error('The diagram is not drawn')
  const look = { mode, ground: groundOf(view, drawing) }
  if (drawing.parentElement === view) return snapshotOf(drawing as SVGSVGElement, look)
  const file = mode === 'dark' ? drawing.nextElementSibling : drawing
  const url = file?.getAttribute('src') ?? file?.querySelector('image')?.getAttribute('href')
  return snapshotOfFile(url ?? '', sizeOf(drawing), look)
}
