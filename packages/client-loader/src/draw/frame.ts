import { ENLARGE_CLASS, mayNeedEnlarging, translationsFor, WIDTH_PROPERTY } from '@mermaid-press/figure'
import type { EnlargeLabels } from '../runtime/settings.ts'
import { langOf } from './language.ts'
import type { Drawn } from './renderer.ts'

const names = new WeakMap<Element, string>()
let resizing: ResizeObserver | undefined

export function paintBackdrop(box: HTMLElement, { backdrop }: Drawn): void {
  Object.assign(box.style, {
    background: backdrop ?? '',
    padding: backdrop ? '12px' : '',
    borderRadius: backdrop ? '8px' : '',
    printColorAdjust: backdrop ? 'exact' : '',
  })
}

/** Sets a figure up for the drawing in its view, as a build does: its width, and the control that enlarges it. */
export function frame(figure: HTMLElement, view: HTMLElement, drawn: Drawn, labels: EnlargeLabels): void {
  const { name, width, isEnglish } = drawn
  paintBackdrop(view, drawn)
  figure.style.setProperty(WIDTH_PROPERTY, `${Math.round(width)}px`)
  if (figure !== view && mayNeedEnlarging({ main: width })) {
    const translated = translationsFor(langOf(figure), labels.translations).at(-1)
    // One that is there already stays, with its state and the focus.
    const checkbox = figure.querySelector(`.${ENLARGE_CLASS}>input`) ?? addControl(view)
    checkbox.setAttribute('aria-label', translated ?? (isEnglish ? labels.english : labels.other))
  } else figure.querySelector(`.${ENLARGE_CLASS}`)?.remove()

  names.set(view, name)
  resizing ??= new ResizeObserver((entries) => {
    for (const { target } of entries) offerScrolling(target)
  })
  resizing.observe(view)
  offerScrolling(view)
}

function addControl(view: Element): Element {
  const row = Object.assign(document.createElement('span'), { className: ENLARGE_CLASS })
  view.before(row)
  return row.appendChild(Object.assign(document.createElement('input'), { type: 'checkbox', popover: 'auto' }))
}

/** Only a box that scrolls, or whose drawing can be enlarged, is worth a stop of the Tab key. */
function offerScrolling(view: Element): void {
  if (!view.isConnected) resizing?.unobserve(view)
  const scrolls = view.matches(`.${ENLARGE_CLASS}+*`) || view.scrollWidth > view.clientWidth
  // The focus would be lost with the attribute, even from the viewer's buttons.
  if (!scrolls && view.contains(document.activeElement)) return
  for (const [name, value] of Object.entries({ tabindex: '0', role: 'group', 'aria-label': names.get(view) ?? '' })) {
    if (!scrolls) view.removeAttribute(name)
    // Setting `tabindex` again would take the focus from the viewer's full screen.
    else if (view.getAttribute(name) !== value) view.setAttribute(name, value)
  }
}
