import { FAULT, isFault } from '@mermaid-press/diagnostics'
import type { DiagramMessage } from '@mermaid-press/drawing'

const atLine = (line: number | undefined, text: string): string => (line ? `Line ${line}: ${text}` : text)

/** What to show in the place of a diagram that Mermaid refused. */
export function mistakeText(error: unknown): string {
  const { shortMessage, message, str, line, hint } = Object(error)
  // Mermaid 8 throws plain objects, which have `str`. Before 13, the message itself names the line.
  if (!str && isFault(error)) return `${FAULT.message}. ${FAULT.hint}.`
  return [atLine(line, shortMessage ?? message ?? str ?? error), hint].filter(Boolean).join('\n')
}

const saidOfSite = new Set<string>()

/** Writes a drawing's notes and warnings to the console, those about the site only once. Returns the warnings. */
export function logMessages(messages: DiagramMessage[], figure: Element): string[] {
  const warnings: string[] = []
  for (const { severity, message, line, isAboutSite } of messages) {
    const text = atLine(line, message)
    if (severity === 'warning') warnings.push(text)
    if (saidOfSite.has(text)) continue
    if (isAboutSite) saidOfSite.add(text)
    // In the console, the element leads to the diagram that is meant.
    console[severity === 'info' ? 'info' : 'warn'](`mermaid-press: ${text}`, ...(isAboutSite ? [] : [figure]))
  }
  return warnings
}
