import { type Diagnostic, setDiagnostics } from '@codemirror/lint'
import { CircleAlert, CircleCheck, TriangleAlert, WandSparkles } from 'lucide-react'
import { type ReactNode, useEffect } from 'react'
import { type Mistake, outcome } from '../preview/drawing.ts'
import { useCell } from '../state/cell.ts'
import { textOf, view } from '../state/documents.ts'
import { useCurrent } from '../state/session.ts'
import { edit } from './edit.ts'
import { typeNameOf } from './words.ts'

const mount = (element: HTMLElement | null): void => element?.append(view.dom)

/** The word at the mistake, or the last one of its line if the mistake is that something is missing. */
function rangeOf({ line, column }: Mistake): { from: number; to: number } {
  const { from, text } = view.state.doc.line(Math.max(1, Math.min(line, view.state.doc.lines)))
  const start = Math.max(0, Math.min(column - 1, text.trimEnd().length - 1))
  return { from: from + start, to: from + start + (/^\s*\S+/.exec(text.slice(start))?.[0].length ?? 0) }
}

function diagnosticOf(mistake: Mistake, source: string): Diagnostic {
  const { message, hint, fixed } = mistake
  // The underline outlasts an edit by a moment, and its fix must not take that edit back.
  const apply = (): void => void (view.state.doc.toString() === source && edit({ source: fixed }))
  return {
    ...rangeOf(mistake),
    severity: 'error',
    message: hint ? `${message}\n${hint}` : message,
    actions: fixed === undefined ? [] : [{ name: 'Fix', apply }],
  }
}

export function TextPane({ children }: { children: ReactNode }): ReactNode {
  const source = textOf(useCurrent())
  const latest = useCell(outcome)
  const { mistake, warnings } = latest

  useEffect(() => {
    if (latest.source !== view.state.doc.toString()) return
    view.dispatch(setDiagnostics(view.state, latest.mistake ? [diagnosticOf(latest.mistake, latest.source)] : []))
  }, [latest])

  function goTo(place: Mistake): void {
    view.dispatch({ selection: { anchor: rangeOf(place).from }, scrollIntoView: true })
    view.focus()
  }

  function fix(fixed: string): void {
    edit({ source: fixed })
    view.focus()
  }

  const fixed = mistake?.fixed
  return (
    <section className="pane" aria-label="Text">
      <div className="pane-bar">
        <h2>Text</h2>
        <span className="muted">{typeNameOf(source)}</span>
      </div>
      <div className="code" ref={mount} />
      <div className={mistake ? 'verdict wrong' : 'verdict'} role="status">
        {mistake ? <CircleAlert /> : warnings.length > 0 ? <TriangleAlert /> : <CircleCheck />}
        {mistake ? (
          <p>
            <button type="button" className="link" onClick={() => goTo(mistake)}>
              Line {mistake.line}
            </button>{' '}
            <strong>{mistake.message}</strong>
            {mistake.hint && <span className="hint">{mistake.hint}</span>}
          </p>
        ) : (
          <p>{warnings.join(' ') || (latest.source.trim() ? 'No mistakes' : 'Nothing to draw yet')}</p>
        )}
        {fixed !== undefined && (
          <button type="button" className="primary" disabled={latest.source !== source} onClick={() => fix(fixed)}>
            <WandSparkles /> Fix
          </button>
        )}
      </div>
      {children}
    </section>
  )
}
