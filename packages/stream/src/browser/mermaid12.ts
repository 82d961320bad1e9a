import { type ClientRenderer, rendererWith12 } from '@mermaid-press/client-loader/parts'
import mermaid from 'mermaid12'

mermaid.startOnLoad = false

export const renderer: ClientRenderer = rendererWith12(mermaid)
