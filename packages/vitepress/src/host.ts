// The parts of VitePress and Vite that are used.
import type { Middleware } from '@mermaid-press/host'
import type { MarkdownIt } from '@mermaid-press/markdown-it'

export interface SearchMarkdown {
  render(text: string, env: object): string
  /** From VitePress 2. */
  renderAsync?(text: string, env: object): Promise<string>
}

export type RenderForSearch = (
  text: string,
  env: { frontmatter?: { search?: unknown } },
  md: SearchMarkdown,
) => string | Promise<string>

export interface UserConfig {
  /** Mermaid's configuration, where vitepress-plugin-mermaid has it. */
  mermaid?: Record<string, unknown>
  markdown?: { config?(md: MarkdownIt): unknown }
  themeConfig?: { search?: { provider?: string; options?: { _render?: RenderForSearch } } }
  vite?: { plugins?: unknown[] }
  buildEnd?(site: SiteConfig): unknown
}

export interface SiteConfig {
  srcDir: string
  outDir: string
  cacheDir: string
  configDeps: string[]
  site: { base: string; lang: string; locales: Record<string, { lang?: string }> }
}

export interface ViteConfig {
  command: string
  vitepress: SiteConfig
}

export interface DevServer {
  middlewares: { use(middleware: Middleware): unknown }
  watcher: { add(files: string[]): unknown; on(event: 'all', listener: (event: string, file: string) => void): unknown }
  moduleGraph: { onFileChange(file: string): void }
  ws: { send(message: { type: 'full-reload' }): void }
}
