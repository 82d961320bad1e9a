import { NEUTRAL_ACCENT } from '@mermaid-press/config/site-variables'
import type { ReactNode } from 'react'
import { useCell } from '../state/cell.ts'
import { accent } from '../state/preferences.ts'
import { drawing } from './drawing.ts'

const VARIABLE = '--mermaid-press-accent'

// The drawing reads the variable as it would a site's, so nothing is drawn again.
accent.subscribe(() => document.documentElement.style.setProperty(VARIABLE, accent.get()))

/** Shows while the drawing takes its colours from the site's accent. */
export function AccentPicker(): ReactNode {
  const picked = useCell(accent)
  if (!useCell(drawing)?.markup.includes(`var(${VARIABLE},`)) return null
  return (
    <label className="row muted">
      Accent
      <input type="color" value={picked || NEUTRAL_ACCENT} onChange={({ target }) => accent.set(target.value)} />
    </label>
  )
}
