import { createRoot } from 'react-dom/client'
import { showSiteFont } from './draw/resources.ts'
import { attempt } from './state/notices.ts'
import { mode } from './state/preferences.ts'
import { start } from './state/session.ts'
import { App } from './ui/App.tsx'
import { followShortcut } from './ui/shortcuts.ts'
import './styles/base.css'
import './styles/layout.css'
import './styles/text.css'
import './styles/dialogs.css'
import './styles/assistant.css'

function showMode(): void {
  document.documentElement.dataset.theme = mode.get()
}

showMode()
mode.subscribe(showMode)
addEventListener('keydown', followShortcut)
await Promise.all([start(), attempt(showSiteFont)])
const root = Object.assign(document.createElement('div'), { id: 'editor' })
createRoot(document.body.appendChild(root)).render(<App />)
