import type { Drawn } from './drawer.ts'

const names = new WeakMap<Element, string>()
let resizing: ResizeObserver | undefined

/** Sets a view up for the drawing in it: its backdrop if it needs one, and scrolling by keyboard if it is too wide. */
export function frame(view: HTMLElement, { name, backdrop }: Drawn): void {
  Object.assign(view.style, {
    background: backdrop ?? '',
    padding: backdrop ? '12px' : '',
    borderRadius: backdrop ? '8px' : '',
    printColorAdjust: backdrop ? 'exact' : '',
  })
  names.set(view, name)
  resizing ??= new ResizeObserver((entries) => {
    for (const { target } of entries) offerScrolling(target)
  })
  resizing.observe(view)
  offerScrolling(view)
}

/** Only a box that scrolls is worth a stop of the Tab key. */
function offerScrolling(view: Element): void {
  if (!view.isConnected) resizing?.unobserve(view)
  const scrolls = view.scrollWidth > view.clientWidth
  // The focus would be lost with the attribute, even from the viewer's buttons.
  if (!scrolls && view.contains(document.activeElement)) return
  for (const [name, value] of Object.entries({ tabindex: '0', role: 'group', 'aria-label': names.get(view) ?? '' })) {
    if (scrolls) view.setAttribute(name, value)
    else view.removeAttribute(name)
  }
}
