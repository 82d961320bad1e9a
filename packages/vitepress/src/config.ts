import { existsSync } from 'node:fs'
import { cp } from 'node:fs/promises'
import path from 'node:path'
import type { Options } from '@mermaid-press/host'
import type { UserConfig } from './host.ts'
import { writePlaceholders } from './markdown.ts'
import { withLabels } from './search.ts'
import { ASSETS, Site } from './site.ts'
import { vitePlugin } from './vite.ts'

/** vitepress-plugin-mermaid uses the theme that is named there for light mode alone. */
function defaultsFrom({ mermaid: { theme, ...mermaid } = {} }: UserConfig): Options {
  // The default theme's column is 688 px wide.
  return { columnWidth: 688, mermaid, ...(typeof theme === 'string' && { theme: { light: theme, dark: 'dark' } }) }
}

function wrapped(config: UserConfig, options: Options): UserConfig {
  const site = new Site(options, defaultsFrom(config))
  const { markdown, themeConfig, vite, buildEnd } = config
  const search = themeConfig?.search
  return {
    ...config,
    markdown: {
      ...markdown,
      config(md) {
        const result = markdown?.config?.(md)
        writePlaceholders(md, site)
        return result
      },
    },
    ...(search?.provider === 'local' && {
      themeConfig: {
        ...themeConfig,
        search: { ...search, options: { ...search.options, _render: withLabels(site, search.options?._render) } },
      },
    }),
    vite: { ...vite, plugins: [...(vite?.plugins ?? []), vitePlugin(site)] },
    async buildEnd(built) {
      if (existsSync(site.staged)) await cp(site.staged, path.join(built.outDir, ASSETS), { recursive: true })
      await buildEnd?.(built)
    },
  }
}

/**
 * Returns a VitePress configuration that also draws the site's Mermaid fences. The configuration that you pass may be
 * an object, a function or a promise.
 *
 * @example
 * export default withMermaid(defineConfig({ title: 'My site' }), { theme: 'site', fit: 'responsive' })
 */
export function withMermaid<Config extends object>(config: Config, options: Options = {}): Config {
  if (typeof config === 'function')
    return (async (...parts: unknown[]) => wrapped(await Reflect.apply(config, undefined, parts), options)) as Config
  return (
    config instanceof Promise ? config.then((each) => wrapped(each, options)) : wrapped(config, options)
  ) as Config
}
