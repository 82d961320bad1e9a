import { Braces } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { ConfigDialog } from '../export/ConfigDialog.tsx'
import { page } from '../page.ts'
import { useCell } from '../state/cell.ts'
import * as preferences from '../state/preferences.ts'
import { IconButton } from '../ui/IconButton.tsx'
import { Preview } from './Preview.tsx'

const themeOptions = (arePresets: boolean): ReactNode =>
  page.themes
    .filter(({ name, isPreset }) => name && isPreset === arePresets)
    .map(({ name }) => <option key={name}>{name}</option>)

export function DiagramPane(): ReactNode {
  const { themeName } = preferences
  const theme = useCell(themeName)
  const [showsConfig, setShowsConfig] = useState(false)

  return (
    <section className="pane" aria-label="Diagram">
      <div className="pane-bar">
        <div className="row">
          <label className="row muted">
            Theme
            <select value={theme} onChange={({ target }) => themeName.set(target.value)}>
              <option value="">The site’s own</option>
              <optgroup label="Presets">{themeOptions(true)}</optgroup>
              <optgroup label="Mermaid">{themeOptions(false)}</optgroup>
            </select>
          </label>
          <IconButton label="Site configuration" icon={Braces} disabled={!theme} onClick={() => setShowsConfig(true)} />
        </div>
      </div>
      <div className="stack">
        <Preview isCovered={false} />
      </div>
      {showsConfig && <ConfigDialog theme={theme} onClose={() => setShowsConfig(false)} />}
    </section>
  )
}
