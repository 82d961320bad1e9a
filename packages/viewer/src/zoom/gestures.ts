import type { Camera } from './camera.ts'

const CANCELLABLE = { passive: false }
/** A press that moves less than this is a click. */
const DRAG_PIXELS = 4
const LINE_PIXELS = 16

/**
 * Lets the mouse, the wheel and fingers move the camera. The plain wheel and one finger's vertical swipe are the
 * page's, unless `isAlone` says that there is no page to scroll. The frame's `touch-action` should agree.
 */
export function followGestures(frame: HTMLElement, camera: Camera, isAlone: () => boolean): void {
  followWheel(frame, camera, isAlone)
  followDrag(frame, camera)
  followFingers(frame, camera, isAlone)
}

function followWheel(frame: HTMLElement, camera: Camera, isAlone: () => boolean): void {
  const onWheel = (event: WheelEvent): void => {
    const unit = event.deltaMode ? LINE_PIXELS : 1
    const [x, y] = [event.deltaX * unit, event.deltaY * unit]
    // A touchpad's pinch comes as many small steps with Ctrl, and a mouse's notch as one large step.
    if (event.ctrlKey || event.metaKey) camera.zoomBy(Math.exp(-Math.max(-25, Math.min(y, 25)) / 100), event)
    else if (isAlone() || (camera.isOn() && Math.abs(x) > Math.abs(y))) camera.panBy(-x, -y)
    else return
    event.preventDefault()
  }
  frame.addEventListener('wheel', onWheel, CANCELLABLE)
}

function followDrag(frame: HTMLElement, camera: Camera): void {
  let last: PointerEvent | undefined
  frame.addEventListener('pointerdown', (event) => {
    // While all of the drawing shows, a drag selects its text.
    last = event.pointerType !== 'touch' && event.button === 0 && camera.canPan() ? event : undefined
  })
  frame.addEventListener('pointermove', (event) => {
    if (!event.buttons) last = undefined
    if (!last) return
    const [x, y] = [event.x - last.x, event.y - last.y]
    if (!frame.hasPointerCapture(event.pointerId) && Math.hypot(x, y) < DRAG_PIXELS) return
    // The capture also keeps a drag that began on a link from following it.
    frame.setPointerCapture(event.pointerId)
    camera.panBy(x, y)
    last = event
  })
  for (const type of ['selectstart', 'dragstart']) {
    frame.addEventListener(type, (event) => last && event.preventDefault())
  }
  frame.addEventListener('pointerup', () => {
    last = undefined
  })
}

/** The middle of the first two fingers, and the distance between them. */
function gripOf({ touches: [first, second = first] }: TouchEvent) {
  if (!first || !second) return
  const [x, y] = [second.clientX - first.clientX, second.clientY - first.clientY]
  return { x: first.clientX + x / 2, y: first.clientY + y / 2, spread: Math.hypot(x, y) }
}

// Pointer events would end as soon as the browser began to scroll.
function followFingers(frame: HTMLElement, camera: Camera, isAlone: () => boolean): void {
  let last: ReturnType<typeof gripOf>
  const onTouch = (event: TouchEvent): void => {
    const [from, to] = [last, gripOf(event)]
    last = to
    if (event.type !== 'touchmove' || !from || !to) return
    const [x, y] = [to.x - from.x, to.y - from.y]
    const isFree = to.spread > 0 || isAlone()
    // `touch-action` alone leaves an unseen fling running, which swallows the next tap.
    if (event.cancelable && (isFree || (camera.isOn() && Math.abs(x) > Math.abs(y)))) event.preventDefault()
    if (from.spread && to.spread) camera.zoomBy(to.spread / from.spread, from)
    if (camera.isOn()) camera.panBy(x, isFree ? y : 0)
  }
  for (const type of ['touchstart', 'touchmove', 'touchend'] as const) {
    frame.addEventListener(type, onTouch, CANCELLABLE)
  }
}
