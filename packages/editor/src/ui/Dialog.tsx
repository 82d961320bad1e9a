import { X } from 'lucide-react'
import { type ReactNode, useId, useLayoutEffect, useRef } from 'react'
import { IconButton } from './IconButton.tsx'
import { Toast } from './Toast.tsx'

interface Props {
  title: string
  isWide?: boolean
  onClose(): void
  children: ReactNode
}

export function Dialog({ title, isWide, onClose, children }: Props): ReactNode {
  const id = useId()
  const dialog = useRef<HTMLDialogElement>(null)
  useLayoutEffect(() => {
    const element = dialog.current
    element?.showModal()
    // Closing, unlike removing, gives the focus back.
    return () => element?.close()
  }, [])
  return (
    <dialog ref={dialog} className={isWide ? 'wide' : undefined} aria-labelledby={id} onClose={onClose}>
      <div className="dialog-bar">
        <h2 id={id}>{title}</h2>
        <IconButton label="Close" icon={X} onClick={onClose} />
      </div>
      <div className="dialog-body">{children}</div>
      {/* The page's own would lie beneath the dialog. */}
      <Toast />
    </dialog>
  )
}
