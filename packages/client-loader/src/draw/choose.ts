import type { MermaidVersion } from '@mermaid-press/config/portable'
import type { ClientRenderer, DrawRequest, Major, NeedsMermaid12, Outcome } from './renderer.ts'

/** Draws with the Mermaid that `version` calls for, by the same rule as a build. `load` rejects if it cannot be had. */
export async function drawWithChosenMermaid(
  version: MermaidVersion,
  request: DrawRequest,
  load: (major: Major) => Promise<ClientRenderer>,
): Promise<Outcome> {
  const attempt = (major: Major, isAuto: boolean): Promise<Outcome | NeedsMermaid12> =>
    load(major).then(
      (renderer) => renderer(request, isAuto),
      (error) => ({ kind: 'unavailable', error }),
    )
  // Only Mermaid 13 under 'auto' passes a diagram on.
  const drawWith = attempt as (major: Major, isAuto: boolean) => Promise<Outcome>
  if (version !== 'auto') return drawWith(version, false)

  const first = await attempt(13, true)
  if (first.kind !== 'needsMermaid12') return first
  const second = await drawWith(12, true)
  if (second.kind === 'drawn') return { ...second, messages: [...first.notes, ...second.messages] }
  // A drawing with a warning is better than none.
  return second.kind === 'postponed' ? second : drawWith(13, false)
}
