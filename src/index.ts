export type { CacheStore, IconPackData, MermaidConfig, Options, Theme, ThemeSettings } from '@mermaid-press/config'
export { dumps } from '@mermaid-press/config'
