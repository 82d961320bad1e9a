import { existsSync } from 'node:fs'
import { cp } from 'node:fs/promises'
import path from 'node:path'
import type { LoadContext, Plugin } from '@docusaurus/types'
import { configureBundler } from './bundler.ts'
import { showPicturesInFeeds } from './feeds.ts'
import { ASSETS, type PluginOptions, pressFor, stagedAssets } from './options.ts'
import { ownFile } from './own-file.ts'
import { filesToWatch, openSite, siteAt } from './site.ts'
import { warnOfMissedFences } from './unreached.ts'

export function createPlugin(context: LoadContext, options: PluginOptions): Plugin {
  const { siteDir, siteConfig } = context
  // Docusaurus does not tell a plugin its version. This setting came with 3.4.
  if (!siteConfig.future?.experimental_router) {
    throw new Error(
      'mermaid-press needs Docusaurus 3.4 or later. Run: npm install @docusaurus/core@3 @docusaurus/preset-classic@3',
    )
  }
  return {
    name: 'mermaid-press',
    getThemePath: () => ownFile('theme'),
    getPathsToWatch: () => filesToWatch(siteDir),
    // Runs again when a watched file changes.
    loadContent: () => openSite(context, pressFor(context, options)),
    configureWebpack: (config) => configureBundler(config, context),
    async postBuild({ outDir, plugins }) {
      const site = siteAt(siteDir)
      if (!site.hasDiagrams) await warnOfMissedFences(outDir)
      else if (site.press.options.output === 'inline' && !site.isSinglePage) {
        await showPicturesInFeeds(plugins, outDir, siteConfig.url, site)
      }
      const staged = stagedAssets(context)
      if (existsSync(staged)) await cp(staged, path.join(outDir, ASSETS), { recursive: true })
    },
  }
}
