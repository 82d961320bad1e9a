export { isCaret, literalValues } from './carets.ts'
export { dumps } from './dumps.ts'
export { ConfigError } from './errors.ts'
export { findIconPack, findInstalled, type InstalledIconPack, installedVersion, requireIconPack } from './installed.ts'
export { loadConfig, mkDocsFolder } from './load.ts'
export type {
  CacheStore,
  IconPackData,
  MermaidConfig,
  MermaidVersion,
  Options,
  Theme,
  ThemeSettings,
} from './options.ts'
export { type HostSettings, type ResolvedOptions, resolveOptions } from './resolve.ts'
export { MERMAID_THEMES } from './themes/mermaid.ts'
export { PRESET_NAMES } from './themes/presets.ts'
export { type ResolvedViewerLabels, VIEWER_LABELS, type ViewerLabels } from './viewer-labels.ts'
