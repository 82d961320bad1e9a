import { BACKDROPS, type Mode } from '@mermaid-press/figure'
import type { Rect } from '@mermaid-press/graphics'
import type { ThemedConfig } from './engine.ts'
import { type Declarations, type Item, item } from './item.ts'

/** What a mode is drawn on, if not on the page. `suits` is the mode of a theme that the diagram names for itself. */
export function backdropFor(mode: Mode, suits: Mode | undefined, site: ThemedConfig['backdrop']): string | undefined {
  if (!suits) return site[mode]
  return suits === mode ? undefined : BACKDROPS[suits]
}

export function backdropItems(viewBox: Rect, light: string | undefined, dark: string | undefined): Item[] {
  if (!light && !dark) return []
  const switching: Declarations = light === dark ? {} : { fill: `light-dark(${light ?? '#0000'},${dark ?? '#0000'})` }
  return [item('rect', { attributes: { ...viewBox, rx: 6, ry: 6 }, style: { fill: light ?? 'none' }, switching })]
}
