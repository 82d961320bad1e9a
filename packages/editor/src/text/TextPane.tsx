import { setDiagnostics } from '@codemirror/lint'
import { CircleAlert, CircleCheck, Info, TriangleAlert, WandSparkles } from 'lucide-react'
import { type ReactNode, useEffect } from 'react'
import { outcome } from '../preview/drawing.ts'
import { useCell } from '../state/cell.ts'
import { textOf, view } from '../state/documents.ts'
import { useCurrent } from '../state/session.ts'
import { edit } from './edit.ts'
import { diagnosticsOf, type Finding, findingsOf, rangeOf } from './findings.ts'
import { typeNameOf } from './words.ts'

const ICONS = { error: CircleAlert, warning: TriangleAlert, info: Info }

const mount = (element: HTMLElement | null): void => element?.append(view.dom)

function goTo(finding: Finding): void {
  view.dispatch({ selection: { anchor: rangeOf(finding).from }, scrollIntoView: true })
  view.focus()
}

function fix(fixed: string): void {
  edit({ source: fixed })
  view.focus()
}

function FindingItem({ finding }: { finding: Finding }): ReactNode {
  const { severity, line, message, hint } = finding
  const Icon = ICONS[severity]
  return (
    <li className={`finding ${severity}`}>
      <Icon />
      <p>
        {line !== undefined && (
          <button type="button" className="link" onClick={() => goTo(finding)}>
            Line {line}
          </button>
        )}{' '}
        {severity === 'error' ? <strong>{message}</strong> : message}
        {hint && <span className="hint">{hint}</span>}
      </p>
    </li>
  )
}

export function TextPane({ children }: { children: ReactNode }): ReactNode {
  const source = textOf(useCurrent())
  const latest = useCell(outcome)
  const { mistakes, fixed } = latest
  const findings = findingsOf(latest)

  useEffect(() => {
    if (latest.source === view.state.doc.toString()) view.dispatch(setDiagnostics(view.state, diagnosticsOf(latest)))
  }, [latest])

  return (
    <section className="pane" aria-label="Text">
      <div className="pane-bar">
        <h2>Text</h2>
        <span className="muted">{typeNameOf(source)}</span>
      </div>
      <div className="code" ref={mount} />
      <div className={mistakes.length > 0 ? 'verdict wrong' : 'verdict'} role="status">
        <ul>
          {findings.map((finding) => (
            <FindingItem key={`${finding.line}:${finding.column} ${finding.message}`} finding={finding} />
          ))}
          {findings.length === 0 && (
            <li className="finding right">
              <CircleCheck />
              <p>{latest.source.trim() ? 'No mistakes' : 'Nothing to draw yet'}</p>
            </li>
          )}
        </ul>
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
