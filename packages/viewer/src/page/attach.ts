import type { ViewerLabels } from '@mermaid-press/config'
import { ENLARGE_CLASS } from '@mermaid-press/figure'
import { followLinks } from '../follow/index.ts'
import { sizeOf } from '../size.ts'
import { createCamera, ZOOM_STEP } from '../zoom/camera.ts'
import { followGestures } from '../zoom/gestures.ts'
import { followKey } from '../zoom/keys.ts'
import { create } from './dom.ts'
import { createMenu } from './menu.ts'
import { drawingIn, snapshotShown } from './shown.ts'
import { createToolbar } from './toolbar.ts'

const LARGEST_IN_FULL_SCREEN = 2
const MOST_OF_WINDOW = 0.7

/**
 * All of the viewer lives in a shadow root of the figure's view, with the drawing in a slot. So the page's own DOM
 * never changes: React finds what it rendered, a redraw leaves the viewer be, and full screen needs no copy.
 */
export function attachViewer(view: HTMLElement, sheet: CSSStyleSheet, labels: ViewerLabels): void {
  const drawing = () => drawingIn(view)
  const canvas = create('slot')
  const frame = create('div', { class: 'frame' }, canvas)
  // Keeps the figure's room in the page while the drawing is zoomed or in the dialog.
  const seat = create('div', { class: 'seat' }, frame)
  const dialog = create('dialog')
  const camera = createCamera({ frame, canvas, drawing, onSwitch })

  const { menu, status } = createMenu(view.parentElement as HTMLElement, labels, () => {
    follower.clear()
    return snapshotShown(view, getComputedStyle(controls).color === 'rgb(0, 0, 0)' ? 'light' : 'dark')
  })
  const toolbar = createToolbar(
    labels,
    {
      zoomOut: () => camera.zoomBy(1 / ZOOM_STEP),
      zoomIn: () => camera.zoomBy(ZOOM_STEP),
      fit,
      actualSize: camera.actualSize,
      fullScreen,
      close: () => dialog.close(),
    },
    menu,
  )
  const controls = create('div', { class: 'controls', part: 'controls' }, status, toolbar.element, menu)
  const root = view.attachShadow({ mode: 'open' })
  root.adoptedStyleSheets = [sheet]
  root.append(controls, seat, dialog)
  const follower = followLinks(frame, drawing, reveal)

  function onSwitch(isOn: boolean): void {
    // A scroll bar goes when the frame begins to clip, and its room must not.
    const { height } = view.getBoundingClientRect()
    const room = isOn ? Math.max(height, roomToEnlarge()) : 0
    seat.classList.toggle('zoomed', isOn)
    seat.style.height = isOn ? '0' : ''
    if (isOn) seat.style.height = `${room - view.getBoundingClientRect().height}px`
    frame.tabIndex = isOn ? 0 : -1
    frame.role = 'group'
    frame.ariaLabel = labels.diagram
  }

  /** A wide drawing may have shrunk to a strip, in which nothing could be read at any zoom. */
  function roomToEnlarge(): number {
    const shown = controls.classList.contains('shrunk') && drawing()
    return shown ? Math.min(sizeOf(shown).height, innerHeight * MOST_OF_WINDOW) : 0
  }

  function fit(): void {
    if (dialog.open) camera.fit(LARGEST_IN_FULL_SCREEN)
    else {
      camera.release()
      if (camera.canPan()) camera.fit()
    }
  }

  function fullScreen(): void {
    camera.fit()
    dialog.ariaLabel = drawing()?.ariaLabel ?? view.ariaLabel
    dialog.append(controls, frame)
    toolbar.setFullScreen(true)
    dialog.showModal()
    fit()
    frame.focus()
  }

  function centre(element: Element): void {
    const [inner, box] = [element.getBoundingClientRect(), frame.getBoundingClientRect()]
    camera.panBy(box.x + (box.width - inner.width) / 2 - inner.x, box.y + (box.height - inner.height) / 2 - inner.y)
  }

  function reveal(element: Element): void {
    if (camera.isOn() && camera.canPan()) centre(element)
    element.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  }

  dialog.onclose = () => {
    seat.before(controls)
    seat.append(frame)
    camera.release()
    toolbar.setFullScreen(false)
    toolbar.focusFullScreen()
  }
  // A link may lead to a place on this very page.
  dialog.onclick = ({ target }) => (target as Element).closest('a') && dialog.close()

  followGestures(frame, camera, () => dialog.open)
  view.addEventListener('keydown', (event) => drawing() && followKey(event, camera, fit))
  // A link that takes the focus may be out of sight.
  frame.addEventListener('focusin', ({ target }) => {
    if (camera.isOn() && (target as Element).matches('svg :focus-visible')) centre(target as Element)
  })
  frame.addEventListener('touchstart', () => showUntilTouchElsewhere(view, controls), { passive: true })

  function onRedraw(): void {
    controls.hidden = !drawing()
    follower.refresh()
    if (drawing()) camera.refresh()
    else if (dialog.open) dialog.close()
    else camera.release()
  }
  canvas.addEventListener('slotchange', onRedraw)
  onRedraw()

  let width = 0
  new ResizeObserver(() => {
    const hasChanged = width !== frame.clientWidth
    width = frame.clientWidth
    // The figure's CSS opens this row when the drawing is much smaller than its natural size.
    const row = view.parentElement?.querySelector(`.${ENLARGE_CLASS}:not(:has(:checked))`)
    controls.classList.toggle('shrunk', !!row?.clientHeight)
    if (dialog.open) fit()
    // The room that was kept suits the old width only. A release resizes the frame, which must wait for the next frame.
    else if (hasChanged && camera.isOn()) requestAnimationFrame(camera.release)
  }).observe(frame)
}

function showUntilTouchElsewhere(view: HTMLElement, controls: HTMLElement): void {
  if (controls.classList.contains('touched')) return
  controls.classList.add('touched')
  const hide = (event: Event): void => {
    if (event.composedPath().includes(view)) return
    controls.classList.remove('touched')
    removeEventListener('pointerdown', hide, true)
  }
  addEventListener('pointerdown', hide, true)
}
