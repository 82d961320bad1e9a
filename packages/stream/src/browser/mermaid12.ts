import { type Drawer, drawerWith12 } from '@mermaid-press/client-loader/parts'
import mermaid from 'mermaid12'

mermaid.startOnLoad = false

export const drawer: Drawer = drawerWith12(mermaid)
