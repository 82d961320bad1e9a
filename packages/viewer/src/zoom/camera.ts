import { sizeOf } from '../size.ts'

export interface Stage {
  /** The window on the drawing. It must be positioned, and while the camera is on it must clip and keep its size. */
  frame: HTMLElement
  /** The frame's child, which holds the drawing. The camera owns its inline style. */
  canvas: HTMLElement
  drawing(): SVGSVGElement | HTMLImageElement | null
  /** Called just before the camera takes the drawing over from the page's layout, and just after it gives it back. */
  onSwitch?(isOn: boolean): void
}

export interface Camera {
  isOn(): boolean
  /** Whether some of the drawing is out of sight. */
  canPan(): boolean
  /** Zooms about a point of the browser's window, or about the middle of the frame. */
  zoomBy(factor: number, about?: { x: number; y: number }): void
  actualSize(): void
  /** Shows the whole drawing, magnified no more than `largest` times. */
  fit(largest?: number): void
  panBy(x: number, y: number): void
  /** Keeps the view after the drawing was replaced or the frame resized. */
  refresh(): void
  /** Gives the drawing back to the page's layout. */
  release(): void
}

export const ZOOM_STEP = 1.4
const SMALLEST = 0.25
const LARGEST = 8

const clamp = (value: number, one: number, other: number): number =>
  Math.max(Math.min(one, other), Math.min(value, Math.max(one, other)))

/** Moves the canvas by a transform, and so never touches the drawing. */
export function createCamera({ frame, canvas, drawing, onSwitch }: Stage): Camera {
  const view = { x: 0, y: 0, scale: 1 }
  let size = { width: 0, height: 0 }
  let isOn = false

  /** Starts from just what the reader sees. */
  function takeOver(): boolean {
    const shown = drawing()
    const before = shown?.getBoundingClientRect()
    if (!shown || !before?.width) return false
    size = sizeOf(shown)
    if (isOn) return true
    isOn = true
    onSwitch?.(true)
    canvas.style.cssText = 'position:absolute;top:0;left:0;transform-origin:0 0'
    const { x, y } = frame.getBoundingClientRect()
    Object.assign(view, { x: before.x - x, y: before.y - y, scale: before.width / size.width })
    return true
  }

  /** Makes a change, and then keeps the drawing from leaving the frame. */
  function move(change?: () => void): void {
    if (!takeOver()) return
    change?.()
    view.x = clamp(view.x, 0, frame.clientWidth - size.width * view.scale)
    view.y = clamp(view.y, 0, frame.clientHeight - size.height * view.scale)
    canvas.style.width = `${size.width}px`
    canvas.style.transform = `translate(${view.x}px,${view.y}px) scale(${view.scale})`
  }

  const scaleToFit = (): number => Math.min(frame.clientWidth / size.width, frame.clientHeight / size.height)

  function zoomTo(wanted: number, about?: { x: number; y: number }): void {
    const box = frame.getBoundingClientRect()
    const [x, y] = about ? [about.x - box.x, about.y - box.y] : [box.width / 2, box.height / 2]
    const scale = clamp(wanted, Math.min(SMALLEST, scaleToFit()), LARGEST)
    const ratio = scale / view.scale
    Object.assign(view, { x: x - (x - view.x) * ratio, y: y - (y - view.y) * ratio, scale })
  }

  return {
    isOn: () => isOn,
    canPan() {
      const [inner, outer] = [drawing()?.getBoundingClientRect(), frame.getBoundingClientRect()]
      return !!inner && (inner.width > outer.width + 1 || inner.height > outer.height + 1)
    },
    zoomBy: (factor, about) => move(() => zoomTo(view.scale * factor, about)),
    actualSize: () => move(() => zoomTo(1)),
    fit: (largest = 1) =>
      move(() => {
        view.scale = Math.min(scaleToFit(), largest)
        view.x = (frame.clientWidth - size.width * view.scale) / 2
        view.y = (frame.clientHeight - size.height * view.scale) / 2
      }),
    panBy: (x, y) =>
      move(() => {
        view.x += x
        view.y += y
      }),
    refresh() {
      if (isOn) move()
    },
    release() {
      if (!isOn) return
      isOn = false
      canvas.style.cssText = ''
      onSwitch?.(false)
    },
  }
}
