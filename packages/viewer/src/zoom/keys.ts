import { type Camera, ZOOM_STEP } from './camera.ts'

const PAN_PIXELS = 60
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [PAN_PIXELS, 0],
  ArrowRight: [-PAN_PIXELS, 0],
  ArrowUp: [0, PAN_PIXELS],
  ArrowDown: [0, -PAN_PIXELS],
}

/** Does what a key asks of the camera, and says whether it asked anything. */
export function followKey(event: KeyboardEvent, camera: Camera, fit: () => void = camera.fit): boolean {
  const { key } = event
  const arrow = ARROWS[key]
  // With these, the same keys zoom the page and go through its history.
  if (event.ctrlKey || event.metaKey || event.altKey) return false
  if (key === '+' || key === '=') camera.zoomBy(ZOOM_STEP)
  else if (key === '-') camera.zoomBy(1 / ZOOM_STEP)
  else if (key === '0') fit()
  else if (key === '1') camera.actualSize()
  else if (arrow && camera.isOn() && camera.canPan()) camera.panBy(...arrow)
  else return false
  event.preventDefault()
  event.stopPropagation()
  return true
}
