import { BACKDROPS, type Mode } from '@mermaid-press/figure'
import type { ThemedConfig } from './engine.ts'

/** What a mode is drawn on, if not on the page. `suits` is the mode of a theme that the diagram names for itself. */
export function backdropFor(mode: Mode, suits: Mode | undefined, site: ThemedConfig['backdrop']): string | undefined {
  if (!suits) return site[mode]
  return suits === mode ? undefined : BACKDROPS[suits]
}
