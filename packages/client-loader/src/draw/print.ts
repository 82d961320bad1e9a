import { isDarkTheme, PRINT_CLASS } from '@mermaid-press/figure'
import { paintBackdrop } from './frame.ts'
import type { Drawn, DrawRequest } from './renderer.ts'

/**
 * Puts a light drawing after a view that shows a dark one. A browser does not wait for scripts before it prints, so
 * this is done ahead. If it fails, the dark drawing is printed on a dark ground.
 */
export async function addPrintDrawing(
  view: Element,
  { svg }: Drawn,
  drawLight: (place: HTMLElement) => Promise<Drawn | undefined>,
): Promise<void> {
  if (!svg.isConnected) return
  const box = Object.assign(document.createElement('div'), { className: PRINT_CLASS })
  view.after(box)
  // Colours are judged against what lies round the place, which must be the box's white and not the dark page.
  const light = await drawLight(box.appendChild(document.createElement('div'))).catch(() => undefined)
  if (!light || !svg.isConnected) return box.remove()
  box.replaceChildren(light.svg)
  light.mount(box, false)
  paintBackdrop(box, light)
}

/** A caret that reads the page's switch gives a dark theme even when it is asked for the light one. */
export const staysDark = ({ mermaid, backdrop }: DrawRequest): boolean =>
  !backdrop.light && isDarkTheme(String(mermaid.light.theme ?? mermaid.shared.theme))
