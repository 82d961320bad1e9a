import { useState } from 'react'
import { createRoot } from 'react-dom/client'
import { Canvas } from '../src/canvas/index.ts'

/** The canvas under the least of owners. Tests read `window.state` and call `window.show`. */
function Page() {
  const [state, setState] = useState({ source: 'flowchart TD', positions: {}, mode: 'light', key: 0, moves: 0 })
  const set = (change) => setState((before) => ({ ...before, ...change }))
  Object.assign(window, { state, show: set })
  document.documentElement.style.colorScheme = state.mode
  return (
    <Canvas
      key={state.key}
      source={state.source}
      positions={state.positions}
      mode={state.mode}
      onChange={(source) => set({ source })}
      onPositionsChange={(positions) => set({ positions, moves: state.moves + 1 })}
    />
  )
}

createRoot(document.getElementById('root')).render(<Page />)
