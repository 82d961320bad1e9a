import { type Camera, createCamera, followGestures, followKey, sizeOf, ZOOM_STEP } from '@mermaid-press/viewer'
import { Maximize, ZoomIn, ZoomOut } from 'lucide-react'
import { type ReactNode, useEffect, useRef } from 'react'
import { useCell } from '../state/cell.ts'
import { metaOf, textOf } from '../state/documents.ts'
import { attempt } from '../state/notices.ts'
import * as preferences from '../state/preferences.ts'
import { useCurrent } from '../state/session.ts'
import { IconButton } from '../ui/IconButton.tsx'
import { drawing, drawPreview, outcome } from './drawing.ts'
import { fitFor, PREVIEW_WIDTHS, type PreviewWidth } from './widths.ts'

const TYPING_PAUSE_MILLISECONDS = 150
const LARGEST_FIT = 1.25

/** A camera that keeps the whole drawing in sight until the user takes it elsewhere. */
function createStage() {
  const canvas = document.createElement('div')
  const frame = Object.assign(document.createElement('div'), { className: 'frame', tabIndex: 0, role: 'group' })
  frame.ariaLabel = 'Drawing. Zoom with plus and minus, move with the arrow keys.'
  frame.append(canvas)
  const camera = createCamera({ frame, canvas, drawing: () => canvas.querySelector('svg') })
  let isFitted = true
  const fit = (): void => {
    isFitted = true
    const svg = canvas.querySelector('svg')
    const { pixels } = PREVIEW_WIDTHS[preferences.previewWidth.get()]
    // A page shrinks a drawing to its column, and never magnifies it.
    camera.fit(svg && pixels ? Math.min(1, pixels / sizeOf(svg).width) : LARGEST_FIT)
  }
  const byHand: Camera = {
    ...camera,
    zoomBy(factor, about) {
      isFitted = false
      camera.zoomBy(factor, about)
    },
    actualSize() {
      isFitted = false
      camera.actualSize()
    },
  }
  const settle = (): void => (isFitted ? fit() : camera.refresh())
  followGestures(frame, byHand, () => true)
  frame.addEventListener('keydown', (event) => followKey(event, byHand, fit))
  // Following a diagram's link would leave the editor.
  frame.addEventListener('click', (event) => event.preventDefault())
  new ResizeObserver(settle).observe(frame)
  const place = (svg?: Element): void => {
    canvas.replaceChildren(svg ?? '')
    settle()
  }
  return { frame, fit, place, zoomBy: byHand.zoomBy }
}

const stage = createStage()
const mount = (element: HTMLElement | null): void => element?.append(stage.frame)

export function Preview({ isCovered }: { isCovered: boolean }): ReactNode {
  const document = useCurrent()
  const [key = '', source] = [document?.key, textOf(document)]
  const { alt, version, fit } = metaOf(document)
  const width = useCell(preferences.previewWidth)
  const mode = useCell(preferences.mode)
  const theme = useCell(preferences.themeName)
  const shown = useCell(drawing)
  const isWrong = useCell(outcome).mistakes.length > 0
  const lastKey = useRef('')

  // A caret may read the page's mode, so a change of mode draws again too.
  useEffect(() => {
    let isCurrent = true
    const isAnother = lastKey.current !== `${key} ${width}`
    lastKey.current = `${key} ${width}`
    if (isAnother) stage.fit()
    const request = { source, alt, version, theme, ...fitFor(width, fit) }
    const start = () => attempt(() => drawPreview(key, request, width === 'phone', () => isCurrent, stage.place))
    const timer = setTimeout(start, isAnother ? 0 : TYPING_PAUSE_MILLISECONDS)
    return () => {
      isCurrent = false
      clearTimeout(timer)
    }
  }, [key, source, alt, version, fit, width, theme, mode])

  return (
    <div className="preview" inert={isCovered}>
      <div ref={mount} />
      <div className="segments widths">
        {Object.entries(PREVIEW_WIDTHS).map(([name, { label, pixels }]) => (
          <button
            key={name}
            type="button"
            aria-pressed={name === width}
            title={pixels ? `As a reader sees it in ${pixels} px` : 'Mermaid’s own layout'}
            onClick={() => preferences.previewWidth.set(name as PreviewWidth)}
          >
            {label}
          </button>
        ))}
      </div>
      {isWrong && <p className="badge">{shown ? 'Showing the last good drawing' : 'Fix the text to see a drawing'}</p>}
      <div className="zoom">
        <IconButton label="Zoom out" icon={ZoomOut} onClick={() => stage.zoomBy(1 / ZOOM_STEP)} />
        <IconButton label="Zoom in" icon={ZoomIn} onClick={() => stage.zoomBy(ZOOM_STEP)} />
        <IconButton label="Fit the drawing" icon={Maximize} onClick={stage.fit} />
      </div>
    </div>
  )
}
