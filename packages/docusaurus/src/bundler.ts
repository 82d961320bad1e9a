import { rmSync } from 'node:fs'
import type { LoadContext, Plugin } from '@docusaurus/types'
import { type LoaderContext, loadFigures } from './loader.ts'
import { addToMdxLoaders } from './mdx-loaders.ts'
import { ASSETS, stagedAssets } from './options.ts'
import { ownFile } from './own-file.ts'
import { remarkFences } from './remark.ts'
import { figuresFile, siteAt } from './site.ts'
import { themeAliases } from './theme-aliases.ts'

type Config = Parameters<NonNullable<Plugin['configureWebpack']>>[0]
type Compiler = Parameters<Extract<NonNullable<Config['plugins']>[number], (compiler: never) => void>>[0]

export function configureBundler(config: Config, context: LoadContext): Config & { devServer: object } {
  const { siteDir, baseUrl } = context
  const isServer = config.name === 'server'
  const load = (loader: LoaderContext): Promise<string> => loadFigures(loader, siteAt(siteDir), isServer)

  // Only here are the rules of all plugins in place, wherever ours stands in the list.
  function apply(compiler: Compiler): void {
    addToMdxLoaders(compiler.options.module.rules, [remarkFences, { siteDir }])
    if (isServer) return
    rmSync(stagedAssets(context), { recursive: true, force: true })
    compiler.hooks.thisCompilation.tap('mermaid-press', (compilation) => {
      compilation.hooks.finishModules.tap('mermaid-press', () => {
        try {
          siteAt(siteDir).press.problems.failOnErrors()
        } catch (error) {
          // Only the bundler knows that it serves. Then the page shows the mistake, and the server goes on.
          if (compiler.watchMode) console.warn((error as Error).message)
          else compilation.errors.push(new compiler.webpack.WebpackError((error as Error).message))
        }
      })
    })
  }

  const use = [{ loader: ownFile('loader.cjs'), options: { load } }]
  return {
    plugins: [{ apply }],
    module: { rules: [{ include: figuresFile(context), use }] },
    resolve: { alias: themeAliases(config.resolve?.alias) },
    devServer: { static: [{ directory: stagedAssets(context), publicPath: baseUrl + ASSETS, watch: false }] },
  }
}
