import { type Options, serveAssets } from '@mermaid-press/host'
import { publishAssets } from './assets.ts'
import type { Integration } from './host.ts'
import { addMarkdownPlugin } from './markdown/index.ts'
import { openSite, type Site } from './site.ts'
import { type Rendering, vitePlugins } from './vite.ts'

/**
 * An Astro integration that draws the Mermaid fences in the site's Markdown and MDX. The components in
 * `mermaid-press/astro/components` need it too.
 *
 * @example
 * import mermaid from 'mermaid-press/astro'
 *
 * export default defineConfig({ integrations: [mermaid({ theme: 'site', fit: 'responsive' })] })
 */
export function mermaid(options: Options = {}): Integration {
  let site: Site
  const rendering: Rendering = { hasServer: false, mayLeaveThread: false }
  return {
    name: 'mermaid-press',
    hooks: {
      'astro:config:setup'(context) {
        site = openSite(options, context)
        addMarkdownPlugin(site, context)
        context.updateConfig({ vite: { plugins: vitePlugins(site, rendering, context.logger) } })
      },
      'astro:config:done'({ config }) {
        rendering.hasServer = Boolean(config.adapter)
        rendering.mayLeaveThread = Boolean(config.adapter || config.experimental?.parallelPrerender)
        // Starlight sets its locales in its own set-up, which may come after ours.
        site.useConfig(config)
      },
      'astro:server:setup'({ server }) {
        server.middlewares.use(serveAssets({ dir: site.assets.staging, url: site.assets.url }))
        site.watchWith(server.watcher)
      },
      async 'astro:build:done'({ dir }) {
        // Only now has every page been seen, so one run reports every mistake.
        site.press.problems.failOnErrors()
        await publishAssets(site.assets, dir, rendering.hasServer)
      },
    },
  }
}
