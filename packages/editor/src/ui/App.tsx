import { Sparkles } from 'lucide-react'
import { type ReactNode, useState, useSyncExternalStore } from 'react'
import { Group, Panel, Separator } from 'react-resizable-panels'
import * as v from 'valibot'
import { Assistant } from '../assistant/Assistant.tsx'
import { DiagramPane } from '../preview/DiagramPane.tsx'
import { recall, remember } from '../state/preferences.ts'
import { TextPane } from '../text/TextPane.tsx'
import { ConflictDialog } from './ConflictDialog.tsx'
import { Header } from './Header.tsx'
import { Sidebar } from './Sidebar.tsx'
import { Toast } from './Toast.tsx'

const narrow = matchMedia('(max-width: 760px)')
const sizes = recall('panes', v.record(v.string(), v.number()))

function followWidth(listener: () => void): () => void {
  narrow.addEventListener('change', listener)
  return () => narrow.removeEventListener('change', listener)
}

export function App(): ReactNode {
  const isNarrow = useSyncExternalStore(followWidth, () => narrow.matches)
  const [showsAssistant, setShowsAssistant] = useState(false)
  return (
    <>
      <Header>
        <button type="button" aria-expanded={showsAssistant} onClick={() => setShowsAssistant(!showsAssistant)}>
          <Sparkles /> Assistant
        </button>
      </Header>
      <main>
        <Group
          orientation={isNarrow ? 'vertical' : 'horizontal'}
          defaultLayout={sizes}
          onLayoutChanged={(layout) => remember('panes', layout)}
        >
          <Panel id="list" defaultSize="17%" minSize={isNarrow ? 44 : 180}>
            <Sidebar />
          </Panel>
          <Separator className="divider" aria-label="Resize the list" />
          <Panel id="text" defaultSize="30%" minSize={180}>
            <TextPane>{showsAssistant && <Assistant onClose={() => setShowsAssistant(false)} />}</TextPane>
          </Panel>
          <Separator className="divider" aria-label="Resize the text" />
          <Panel id="diagram" minSize={isNarrow ? 180 : 340}>
            <DiagramPane />
          </Panel>
        </Group>
        <ConflictDialog />
        <Toast />
      </main>
    </>
  )
}
