import { ownFile } from './own-file.ts'

const BOTH_INSTALLED =
  'mermaid-press takes the place of @docusaurus/theme-mermaid, and this site has both. Remove "@docusaurus/theme-mermaid" from `themes` in the site’s config. `themeConfig.mermaid` can stay: mermaid-press reads it.'

/** What must change in the bundler's aliases for `@theme/Mermaid` to be ours, or the site's own wrapper of ours. */
export function themeAliases(aliases: unknown): Record<string, string> {
  const { '@theme/Mermaid': used, '@theme-original/Mermaid': original } = (aliases ?? {}) as Record<string, string>
  const isFrom = (name: string, file = ''): boolean => file.replaceAll('\\', '/').includes(`/@docusaurus/${name}/`)
  if (isFrom('theme-mermaid', original)) throw new Error(BOTH_INSTALLED)
  // Listed under `themes`, the classic theme comes after all plugins, and its Mermaid shows nothing.
  if (!isFrom('theme-classic', original)) return {}
  const ours = ownFile('theme/Mermaid.jsx')
  return { '@theme-original/Mermaid': ours, ...(used === original && { '@theme/Mermaid': ours }) }
}
