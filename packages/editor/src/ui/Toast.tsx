import { X } from 'lucide-react'
import { type ReactNode, useEffect } from 'react'
import { useCell } from '../state/cell.ts'
import { attempt, notice } from '../state/notices.ts'
import { IconButton } from './IconButton.tsx'

const SHOWN_MILLISECONDS = 4000
const dismiss = (): void => notice.set(undefined)

export function Toast(): ReactNode {
  const shown = useCell(notice)
  useEffect(() => {
    if (!shown || shown.isError || shown.undo) return
    const timer = setTimeout(dismiss, SHOWN_MILLISECONDS)
    return () => clearTimeout(timer)
  }, [shown])

  function undo(): void {
    dismiss()
    void attempt(() => shown?.undo?.())
  }

  return (
    <div className="toasts" aria-live="polite">
      {shown && (
        <div className={shown.isError ? 'toast wrong' : 'toast'}>
          <p>{shown.text}</p>
          {shown.undo && (
            <button type="button" onClick={undo}>
              Bring it back
            </button>
          )}
          <IconButton label="Dismiss" icon={X} onClick={dismiss} />
        </div>
      )}
    </div>
  )
}
