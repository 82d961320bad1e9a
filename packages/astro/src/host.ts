// The parts of Astro 5 to 7 that the integration uses. Astro is an optional peer, so its own types may be absent.
import type { Middleware } from '@mermaid-press/host'

type Csp =
  boolean | { styleDirective?: { resources?: (string | { resource: string; kind: string })[] | undefined } | undefined }

export interface AstroConfig {
  root: URL
  cacheDir: URL
  publicDir: URL
  base: string
  adapter?: unknown
  build: { assets: string; assetsPrefix?: string | ({ fallback: string } & Record<string, string>) | undefined }
  markdown: object
  security?: { csp?: Csp }
  /** Astro 5 has `csp` here, and no `parallelPrerender`. */
  experimental?: object & { csp?: Csp; parallelPrerender?: unknown }
  i18n?: { defaultLocale: string; locales: (string | { path: string; codes: string[] })[] } | undefined
}

export interface Logger {
  info(message: string): void
  warn(message: string): void
  error(message: string): void
}

export interface SetupContext {
  config: AstroConfig
  command: string
  isRestart: boolean
  logger: Logger
  updateConfig(config: object): unknown
  addWatchFile(file: string): void
}

export interface DevServer {
  middlewares: { use(middleware: Middleware): unknown }
  watcher: { add(file: string): unknown }
}

export interface Integration {
  name: string
  hooks: {
    'astro:config:setup'(context: SetupContext): void
    'astro:config:done'(context: { config: AstroConfig }): void
    'astro:server:setup'(context: { server: DevServer }): void
    'astro:build:done'(context: { dir: URL }): Promise<void>
  }
}
