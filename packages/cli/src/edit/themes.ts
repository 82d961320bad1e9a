import { MERMAID_THEMES, PRESET_NAMES, type ResolvedOptions, resolveOptions } from '@mermaid-press/config'
import { createPress, type Press } from '@mermaid-press/host'

/** The choices of the theme menu. The empty name is the site's own theme. */
export const THEME_NAMES = ['', ...PRESET_NAMES, ...MERMAID_THEMES.filter((name) => name !== 'light')]

/** The site's options with one of the menu's themes in place of its own. */
export function withTheme(site: ResolvedOptions, theme: string): ResolvedOptions {
  if (!theme) return site
  const { mermaid, backdrop } = resolveOptions({ theme, mermaid: site.mermaid.shared })
  return { ...site, mermaid, backdrop }
}

/** A press with those same options. It reads no YAML file, since the colours there would be laid over the theme. */
export function pressWithTheme(site: ResolvedOptions, theme: string): Press {
  const { mermaid, root, backdrop, clientReason, files, viewerLabels, ...rest } = site
  return createPress({ ...rest, theme, mermaid: mermaid.shared, cache: false }, { root })
}
