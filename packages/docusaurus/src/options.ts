import path from 'node:path'
import type { LoadContext } from '@docusaurus/types'
import { createPress, type Options, type Press } from '@mermaid-press/host'

/** Docusaurus adds `id` to every plugin's options. */
export type PluginOptions = Options & { id?: string }

/** `themeConfig.mermaid`, as @docusaurus/theme-mermaid defines it. */
interface ThemeMermaidConfig {
  theme?: { light?: string; dark?: string }
  options?: Options['mermaid']
}

export const ASSETS = 'assets/mermaid-press'

/** Where emitted files wait: a build copies them from here, and the development server serves them. */
export const stagedAssets = ({ generatedFilesDir }: LoadContext): string =>
  path.join(generatedFilesDir, 'mermaid-press', ASSETS)

export const defaultsFor = (context: LoadContext): Options => ({
  ...fromThemeConfig((context.siteConfig.themeConfig.mermaid ?? {}) as ThemeMermaidConfig),
  assets: { dir: stagedAssets(context), url: context.baseUrl + ASSETS },
})

export function pressFor(context: LoadContext, { id: _, ...options }: PluginOptions): Press {
  return createPress(options, { root: context.siteDir, defaults: defaultsFor(context) })
}

function fromThemeConfig({ theme, options = {} }: ThemeMermaidConfig): Options {
  // theme-mermaid overwrites this key, so a site that has it has never seen its effect.
  const { theme: _, ...mermaid } = options
  return { mermaid, ...(theme && { theme: { light: 'default', dark: 'dark', ...theme } }) }
}
