import type { Options } from '@mermaid-press/config/portable'
import type { Fit } from '@mermaid-press/drawing'
import { NARROW_WIDTH } from '@mermaid-press/figure'
import type { Drawn } from './renderer.ts'

/** A scroll bar that comes or goes changes a width by less than this factor. */
const MATERIAL_CHANGE = 1.1
/** A window that is being dragged is drawn for once, when it rests. */
const PAUSE_MILLISECONDS = 200

/** The room that a diagram has in `place`. A hidden one has no width yet, and is drawn for `columnWidth`. */
export function fitIn(place: Element, kind: Options['fit'], columnWidth: number): Fit | undefined {
  const width = place.clientWidth || columnWidth
  // The real width is known, so there is never a second drawing for phones.
  return kind ? { width, isResponsive: kind === 'responsive' && width < NARROW_WIDTH } : undefined
}

const differsMaterially = (one: number, other: number): boolean =>
  Math.max(one / other, other / one) > MATERIAL_CHANGE || one < NARROW_WIDTH !== other < NARROW_WIDTH

const observers = new WeakMap<Element, ResizeObserver>()

/** Calls `redraw` when the view has a width that the drawing in it does not suit. `fit` is what it was drawn for. */
export function watchWidth(view: Element, drawn: Drawn, fit: Fit | undefined, redraw: () => void): void {
  observers.get(view)?.disconnect()
  if (!fit) return
  const needsLayoutAt = (width: number): boolean =>
    (drawn.wasTooWide || drawn.width > width) && differsMaterially(width, fit.width)
  let timer: ReturnType<typeof setTimeout> | undefined
  const check = (): void => {
    const width = view.clientWidth
    if (!drawn.svg.isConnected) observer.disconnect()
    else if (width && !matchMedia('print').matches && needsLayoutAt(width)) redraw()
  }
  const observer = new ResizeObserver(() => {
    clearTimeout(timer)
    timer = setTimeout(check, PAUSE_MILLISECONDS)
  })
  observers.set(view, observer)
  observer.observe(view)
}
