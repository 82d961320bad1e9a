import { SMALLEST_SCALE } from '@mermaid-press/figure'

const names = new WeakMap<Element, string>()
let resizing: ResizeObserver | undefined

/** Lets a drawing shrink so far and then scroll, on its backdrop if it needs one. */
export function fit(view: HTMLElement, svg: SVGSVGElement, name: string, backdrop: string | undefined): void {
  Object.assign(view.style, {
    background: backdrop ?? '',
    padding: backdrop ? '12px' : '',
    borderRadius: backdrop ? '8px' : '',
    printColorAdjust: backdrop ? 'exact' : '',
  })
  const box = svg.viewBox?.baseVal
  // The reset in the drawing's sheet has undone its width and height attributes.
  const pixels = (attribute: string): number => Number(svg.getAttribute(attribute)?.replace('px', ''))
  const fixedWidth = pixels('width')
  const width = fixedWidth || Number.parseFloat(svg.style.maxWidth) || box?.width
  if (box && width) {
    const scales = box.width > 0
    Object.assign(svg.style, {
      width: '100%',
      height: scales ? 'auto' : `${pixels('height') || 150}px`,
      maxWidth: `${width}px`,
      minWidth: `calc(${width}px*${scales && !fixedWidth ? `var(--mermaid-press-smallest,${SMALLEST_SCALE})` : 1})`,
    })
  }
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
