import type { MermaidVersion } from '@mermaid-press/config'
import type { Outcome } from './pool/protocol.ts'

export type { Outcome }

/** The ways to deal with one diagram. `isAuto` is that of `OpenOptions`. */
export interface Engines {
  drawWith13(isAuto: boolean): Promise<Outcome>
  drawWith12(isAuto: boolean): Promise<Outcome>
  /** With the parser of Mermaid 13, which explains mistakes best. */
  check(): Promise<Outcome>
}

const isRefusal = (outcome: Outcome): boolean => outcome.kind === 'wrong' && outcome.isFromMermaid === true

/** Draws with the engine that `version` calls for. With `hasBrowser`, a real browser stands in for Mermaid 12. */
export async function drawWithChosenEngine(
  version: MermaidVersion,
  engines: Engines,
  hasBrowser: boolean,
): Promise<Outcome> {
  if (version === 13) return engines.drawWith13(false)
  if (version === 'auto' && !hasBrowser) return drawAutomatically(engines)

  const outcome = await engines.drawWith12(false)
  if (outcome.kind === 'needsBrowser' && version === 'auto') return engines.drawWith13(false)
  if (!isRefusal(outcome)) return outcome
  const checked = await engines.check()
  return checked.kind === 'wrong' ? checked : outcome
}

async function drawAutomatically(engines: Engines): Promise<Outcome> {
  const first = await engines.drawWith13(true)
  if (first.kind !== 'needsMermaid12') return first
  const second = await engines.drawWith12(true)
  if (second.kind === 'drawn') {
    return { ...second, drawing: { ...second.drawing, messages: [...first.notes, ...second.drawing.messages] } }
  }
  // It also holds something that only 13 builds, such as math. A drawing with a warning is better than none.
  return second.kind === 'needsBrowser' || isRefusal(second) ? engines.drawWith13(false) : second
}
