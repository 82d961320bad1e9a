import { type Drawer, drawerWith13 } from '@mermaid-press/client-loader/parts'
import mermaid from 'mermaid'

export const drawer: Drawer = drawerWith13(mermaid)
