import type { Diagnostic } from '@codemirror/lint'
import type { Outcome } from '../preview/drawing.ts'
import { view } from '../state/documents.ts'
import { edit } from './edit.ts'

/** A mistake, a warning or a note. One that is about the whole diagram, or about the site, has no line. */
export interface Finding {
  severity: 'error' | 'warning' | 'info'
  message: string
  hint?: string | undefined
  line?: number | undefined
  column?: number | undefined
}

export const findingsOf = ({ mistakes, messages }: Outcome): Finding[] => [
  ...mistakes.map((mistake): Finding => ({ ...mistake, severity: 'error' })),
  ...messages.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0)),
]

/** The word at a finding, or the last one of its line if the mistake is that something is missing. */
export function rangeOf({ line = 1, column = 1 }: Finding): { from: number; to: number } {
  const { from, text } = view.state.doc.line(Math.max(1, Math.min(line, view.state.doc.lines)))
  const start = Math.max(0, Math.min(column - 1, text.trimEnd().length - 1))
  return { from: from + start, to: from + start + (/^\s*\S+/.exec(text.slice(start))?.[0].length ?? 0) }
}

/** The underlines in the text. */
export function diagnosticsOf(outcome: Outcome): Diagnostic[] {
  const { source, fixed } = outcome
  // The underline outlasts an edit by a moment, and its fix must not take that edit back.
  const apply = (): void => void (view.state.doc.toString() === source && edit({ source: fixed }))
  return findingsOf(outcome)
    .filter(({ line }) => line !== undefined)
    .map((finding) => ({
      ...rangeOf(finding),
      severity: finding.severity,
      message: finding.hint ? `${finding.message}\n${finding.hint}` : finding.message,
      actions: fixed === undefined ? [] : [{ name: 'Fix', apply }],
    }))
}
