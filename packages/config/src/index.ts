export { dumps } from './dumps.ts'
export type { CacheStore, IconPackData, MermaidConfig, Options, Theme, ThemeSettings } from './options.ts'
export { type ResolvedOptions, resolveOptions } from './resolve.ts'
