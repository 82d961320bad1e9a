import { redo, undo } from '@codemirror/commands'
import { view } from '../state/documents.ts'
import { attempt } from '../state/notices.ts'
import { save } from '../state/session.ts'

/** Saving, undo and redo work wherever the focus is. */
export function followShortcut(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.defaultPrevented) return
  // On a layout with no Latin letters, the key's place tells which it is.
  const key = (/^[a-z]$/i.test(event.key) ? event.key : event.code.replace('Key', '')).toLowerCase()
  const hasOwnUndo = event.target instanceof Element && event.target.closest('input,textarea,[contenteditable],dialog')
  if (key === 's') void attempt(saveWithField)
  else if (hasOwnUndo) return
  else if (key === 'z' && !event.shiftKey) undo(view)
  else if (key === 'z' || key === 'y') redo(view)
  else return
  event.preventDefault()
}

/** A label that is being typed on the canvas reaches the text only when its field is left. */
async function saveWithField(): Promise<void> {
  const field = document.activeElement
  if (field instanceof HTMLTextAreaElement) {
    field.blur()
    await new Promise((resolve) => setTimeout(resolve))
    field.focus()
  }
  await save()
}
