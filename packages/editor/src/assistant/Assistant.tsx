import { X } from 'lucide-react'
import { type KeyboardEvent, type ReactNode, useEffect, useState } from 'react'
import { page } from '../page.ts'
import { outcome } from '../preview/drawing.ts'
import type { Task } from '../protocol.ts'
import { useCell } from '../state/cell.ts'
import { textOf } from '../state/documents.ts'
import { messageOf, type Notice } from '../state/notices.ts'
import { useCurrent } from '../state/session.ts'
import { IconButton } from '../ui/IconButton.tsx'
import { AccessForm } from './AccessForm.tsx'
import { perform } from './perform.ts'

const focus = (element: HTMLElement | null): void => element?.focus()

function Conversation(): ReactNode {
  const source = textOf(useCurrent())
  const isWrong = useCell(outcome).mistakes.length > 0
  const [prompt, setPrompt] = useState('')
  const [work, setWork] = useState<AbortController>()
  const [said, setSaid] = useState<Notice>()
  useEffect(() => () => work?.abort(), [work])

  async function run(task: Task): Promise<void> {
    const controller = new AbortController()
    setWork(controller)
    setSaid({ text: 'Asking the model…' })
    try {
      setSaid({ text: await perform(task, controller.signal) })
      if (task.kind === 'generate') setPrompt('')
    } catch (error) {
      setSaid(controller.signal.aborted ? { text: 'Stopped.' } : { text: messageOf(error), isError: true })
    }
    setWork(undefined)
  }

  const canAsk = !work && prompt.trim() !== ''
  const followUp = () => run({ kind: 'generate', prompt, current: source })
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey) && canAsk) void followUp()
  }

  return (
    <>
      <textarea
        ref={focus}
        rows={2}
        aria-label="What to draw or change"
        placeholder="Say what to draw, or what to change"
        value={prompt}
        onChange={({ target }) => setPrompt(target.value)}
        onKeyDown={onKeyDown}
      />
      <div className="actions">
        {work ? (
          <button type="button" onClick={() => work.abort()}>
            Stop
          </button>
        ) : (
          <button type="button" disabled={!isWrong} onClick={() => run({ kind: 'repair', source })}>
            Repair
          </button>
        )}
        <button type="button" disabled={!canAsk} onClick={() => run({ kind: 'generate', prompt })}>
          Draw anew
        </button>
        <button type="button" className="primary" title="Ctrl+Enter" disabled={!canAsk} onClick={followUp}>
          Change this diagram
        </button>
      </div>
      <p aria-live="polite" className={said?.isError ? 'said wrong' : 'said'}>
        {said?.text ?? 'The model sees your words and this diagram.'}
      </p>
    </>
  )
}

export function Assistant({ onClose }: { onClose(): void }): ReactNode {
  const { server } = page
  return (
    <section className="assistant" aria-label="Assistant">
      <div className="spread">
        <h2>Assistant</h2>
        <span className="muted name">{server?.model}</span>
        <IconButton label="Close the assistant" icon={X} onClick={onClose} />
      </div>
      {!server && <AccessForm />}
      {!server || server.model ? (
        <Conversation />
      ) : (
        <p className="said">
          No model is named. Start the editor with <code>--model anthropic:&lt;id&gt;</code>, or another provider’s.
        </p>
      )}
    </section>
  )
}
