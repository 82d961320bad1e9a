import type { MermaidVersion } from '@mermaid-press/config/portable'
import type { Major } from '../draw/renderer.ts'

/** The version for a figure whose `data-version` is `asked`. */
export const versionFor = (asked: unknown, site: MermaidVersion): MermaidVersion =>
  (['auto', 13, 12] as const).find((version) => String(version) === asked) ?? site

/** The Mermaid that is tried first. */
export const firstMajor = (version: MermaidVersion): Major => (version === 12 ? 12 : 13)
