import { type ReactNode, useState } from 'react'
import { attempt } from '../state/notices.ts'
import { createSketch } from '../state/sketches.ts'
import { edit } from '../text/edit.ts'
import { TEMPLATES, type Template } from '../text/templates.ts'
import { Dialog } from './Dialog.tsx'

export function TemplateDialog({ onClose }: { onClose(): void }): ReactNode {
  const [replaces, setReplaces] = useState(false)
  function choose({ name, source }: Template): void {
    onClose()
    if (replaces) edit({ source })
    else void attempt(() => createSketch(name, source))
  }
  return (
    <Dialog title="Start from a template" isWide onClose={onClose}>
      <label className="row">
        <input type="checkbox" checked={replaces} onChange={({ target }) => setReplaces(target.checked)} />
        Put it in place of the open diagram’s text
      </label>
      <div className="cards">
        {TEMPLATES.map((template) => (
          <button type="button" key={template.name} onClick={() => choose(template)}>
            <strong>{template.name}</strong>
            <span className="muted">{template.description}</span>
          </button>
        ))}
      </div>
    </Dialog>
  )
}
