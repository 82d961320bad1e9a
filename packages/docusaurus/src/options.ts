import path from 'node:path'
import type { LoadContext } from '@docusaurus/types'
import { type MermaidConfig, type Options, type ResolvedOptions, resolveOptions } from '@mermaid-press/config'

/** Docusaurus adds `id` to every plugin's options. */
export type PluginOptions = Options & { id?: string }

/** `themeConfig.mermaid`, as @docusaurus/theme-mermaid defines it. */
interface ThemeMermaidConfig {
  theme?: { light?: string; dark?: string }
  options?: MermaidConfig
}

export const ASSETS = 'assets/mermaid-press'

/** Where emitted files wait: a build copies them from here, and the development server serves them. */
export const stagedAssets = ({ generatedFilesDir }: LoadContext): string =>
  path.join(generatedFilesDir, 'mermaid-press', ASSETS)

export function resolveForSite(context: LoadContext, { id: _, ...options }: PluginOptions): ResolvedOptions {
  const defaults: Options = {
    ...fromThemeConfig((context.siteConfig.themeConfig.mermaid ?? {}) as ThemeMermaidConfig),
    assets: { dir: stagedAssets(context), url: context.baseUrl + ASSETS },
  }
  return resolveOptions(options, { root: context.siteDir, defaults })
}

function fromThemeConfig({ theme, options = {} }: ThemeMermaidConfig): Options {
  // theme-mermaid overwrites this key, so a site that has it has never seen its effect.
  const { theme: _, ...mermaid } = options
  return { mermaid, ...(theme && { theme: { light: 'default', dark: 'dark', ...theme } }) }
}
