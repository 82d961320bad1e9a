import type { ViewerLabels } from '@mermaid-press/config'
import { create, icon } from './dom.ts'

const ICONS = {
  zoomOut: 'M3 8h10',
  zoomIn: 'M3 8h10M8 3v10',
  fit: 'M2 5.5V3h3m6 0h3v2.5m0 5V13h-3m-6 0H2v-2.5M5.5 6.5h5v3h-5z',
  actualSize: 'M2 5.5 4 4v8m8-6.5L14 4v8M8.5 6.5v.1m0 3.4v.1',
  export: 'M8 2v8M5 7l3 3 3-3M2.5 11v2.5h11V11',
  fullScreen: 'M9.5 2.5h4v4m0-4-4 4m-3 7h-4v-4m0 4 4-4',
  close: 'm3.5 3.5 9 9m0-9-9 9',
}

export type Actions = Record<Exclude<keyof typeof ICONS, 'export'>, () => void>

export interface Toolbar {
  element: HTMLElement
  /** The button that opens full screen becomes the one that closes it. */
  setFullScreen(isFull: boolean): void
  focusFullScreen(): void
}

/** One stop of the Tab key, whose buttons the arrow keys go through. */
export function createToolbar(labels: ViewerLabels, actions: Actions, menu: HTMLElement): Toolbar {
  function dress(button: HTMLButtonElement, name: keyof typeof ICONS): HTMLButtonElement {
    button.title = button.ariaLabel = labels[name]
    button.replaceChildren(icon(ICONS[name]))
    if (name === 'export') button.popoverTargetElement = menu
    else button.onclick = actions[name]
    return button
  }
  const names = ['zoomOut', 'zoomIn', 'fit', 'actualSize', 'export', 'fullScreen'] as const
  const buttons = names.map((name, index) => dress(create('button', { tabindex: index ? '-1' : '0' }), name))
  const last = buttons.at(-1) as HTMLButtonElement
  const element = create('div', { role: 'toolbar', 'aria-label': labels.toolbar }, ...buttons)

  element.addEventListener('focusin', ({ target }) => {
    for (const button of buttons) button.tabIndex = button === target ? 0 : -1
  })
  // Chromium does not give the focus back by itself within a shadow root.
  menu.addEventListener('beforetoggle', () => {
    if (menu.matches(':focus-within')) buttons[names.indexOf('export')]?.focus({ preventScroll: true })
  })
  followArrows(element, 'ArrowLeft', 'ArrowRight')
  return {
    element,
    setFullScreen: (isFull) => void dress(last, isFull ? 'close' : 'fullScreen'),
    focusFullScreen: () => last.focus({ preventScroll: true }),
  }
}

/** Moves the focus among an element's buttons. */
export function followArrows(group: HTMLElement, back: string, on: string): void {
  group.addEventListener('keydown', (event) => {
    const buttons = [...group.querySelectorAll('button')]
    const at = buttons.indexOf(event.target as HTMLButtonElement)
    const step = back === 'ArrowLeft' && getComputedStyle(group).direction === 'rtl' ? -1 : 1
    const next = { [back]: at - step, [on]: at + step, Home: 0, End: -1 }[event.key]
    if (next === undefined || event.altKey || event.metaKey) return
    buttons.at(next % buttons.length)?.focus()
    event.preventDefault()
    event.stopPropagation()
  })
}
