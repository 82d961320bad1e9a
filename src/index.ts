export type { CacheStore, IconPackData, MermaidConfig, Options, Theme, ThemeSettings } from '@mermaid-press/config'
export { dumps, loadConfig } from '@mermaid-press/config'
export { DiagramError } from '@mermaid-press/diagnostics'
export { createRenderer, type Renderer, type RenderOptions, type RenderResult } from '@mermaid-press/renderer'
