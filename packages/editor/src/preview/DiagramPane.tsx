import { Braces } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { Canvas, isFlowchart } from '../canvas/index.ts'
import { ConfigDialog } from '../export/ConfigDialog.tsx'
import { page } from '../page.ts'
import { useCell } from '../state/cell.ts'
import { textOf } from '../state/documents.ts'
import * as preferences from '../state/preferences.ts'
import { useCurrent } from '../state/session.ts'
import { edit } from '../text/edit.ts'
import { positionsOf } from '../text/positions.ts'
import { IconButton } from '../ui/IconButton.tsx'
import { AccentPicker } from './AccentPicker.tsx'
import { Preview } from './Preview.tsx'

const themeOptions = (arePresets: boolean): ReactNode =>
  page.themes
    .filter(({ name, isPreset }) => name && isPreset === arePresets)
    .map(({ name }) => <option key={name}>{name}</option>)

export function DiagramPane(): ReactNode {
  const { rightTab, themeName } = preferences
  const document = useCurrent()
  const source = textOf(document)
  const mode = useCell(preferences.mode)
  const theme = useCell(themeName)
  const hasCanvas = isFlowchart(source)
  const showsCanvas = useCell(rightTab) === 'canvas' && hasCanvas
  const [showsConfig, setShowsConfig] = useState(false)

  return (
    <section className="pane" aria-label="Diagram">
      <div className="pane-bar">
        <div className="segments">
          <button type="button" aria-pressed={!showsCanvas} onClick={() => rightTab.set('preview')}>
            Preview
          </button>
          <button
            type="button"
            aria-pressed={showsCanvas}
            disabled={!hasCanvas}
            title={hasCanvas ? undefined : 'The canvas edits flowcharts'}
            onClick={() => rightTab.set('canvas')}
          >
            Canvas
          </button>
        </div>
        <div className="row" hidden={showsCanvas}>
          <AccentPicker />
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
        {/* It stays beneath the canvas, as it finds the mistakes and is what gets exported. */}
        <Preview isCovered={showsCanvas} />
        {showsCanvas && document && (
          <div className="canvas-holder">
            <Canvas
              key={document.key}
              source={source}
              onChange={(next) => edit({ source: next })}
              positions={positionsOf(document.state)}
              onPositionsChange={(positions) => edit({ positions })}
              mode={mode}
            />
          </div>
        )}
      </div>
      {showsConfig && <ConfigDialog theme={theme} onClose={() => setShowsConfig(false)} />}
    </section>
  )
}
