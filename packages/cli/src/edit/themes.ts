import { MERMAID_THEMES, PRESET_NAMES, type ResolvedOptions, resolveOptions } from '@mermaid-press/config'

/** The choices of the theme menu. The empty name is the site's own theme. */
export const THEME_NAMES = ['', ...PRESET_NAMES, ...MERMAID_THEMES.filter((name) => name !== 'light')]

/** The site's options with one of the menu's themes in place of its own. */
export function withTheme(site: ResolvedOptions, theme: string): ResolvedOptions {
  if (!theme) return site
  const { mermaid, backdrop } = resolveOptions({ theme, mermaid: site.mermaid.shared })
  return { ...site, mermaid, backdrop }
}
