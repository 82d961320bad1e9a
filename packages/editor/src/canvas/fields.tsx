import { type KeyboardEvent, type Ref, useId, useState } from 'react'
import type { Label } from '../flowchart/index.ts'

interface ChoiceProps<T> {
  name: string
  value: T
  options: (readonly [value: T, name: string])[]
  onChange: (value: T) => void
  disabled?: boolean
}

export function Choice<T extends string>({ name, value, options, onChange, disabled }: ChoiceProps<T>) {
  const id = useId()
  return (
    <span className="canvas-field">
      <label htmlFor={id}>{name}</label>
      <select id={id} value={value} disabled={disabled} onChange={({ target }) => onChange(target.value as T)}>
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </span>
  )
}

export interface LabelFieldProps {
  label: Label
  onCommit: (text: string) => void
  /** Called after Enter or Escape, to take the focus back. */
  onLeave: () => void
  ref: Ref<HTMLTextAreaElement>
}

/** Commits on Enter or on leaving, so that a rename is one step to undo. */
export function LabelField({ label, onCommit, onLeave, ref }: LabelFieldProps) {
  const id = useId()
  const [draft, setDraft] = useState<string>()
  const onKeyDown = (event: KeyboardEvent<HTMLTextAreaElement>): void => {
    if (event.nativeEvent.isComposing) return
    if (event.key === 'Escape') event.currentTarget.value = label.text
    else if (event.key !== 'Enter' || event.shiftKey) return
    event.preventDefault()
    onLeave()
  }
  return (
    <span className="canvas-field canvas-field-wide">
      <label htmlFor={id}>{label.isFormatted ? 'Label (a change drops its formatting)' : 'Label'}</label>
      <textarea
        id={id}
        ref={ref}
        rows={1}
        dir="auto"
        value={draft ?? label.text}
        onChange={({ target }) => setDraft(target.value)}
        onKeyDown={onKeyDown}
        onBlur={({ target }) => {
          setDraft(undefined)
          if (target.value !== label.text) onCommit(target.value)
        }}
      />
    </span>
  )
}
