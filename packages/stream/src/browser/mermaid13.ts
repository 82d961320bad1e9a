import { type ClientRenderer, rendererWith13 } from '@mermaid-press/client-loader/parts'
import mermaid from 'mermaid'

export const renderer: ClientRenderer = rendererWith13(mermaid)
