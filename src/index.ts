export type { CacheStore, IconPackData, MermaidConfig, Options, Theme, ThemeSettings } from '@mermaid-press/config'
export { dumps, loadConfig } from '@mermaid-press/config'
