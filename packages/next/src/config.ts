import { randomUUID } from 'node:crypto'
import { mkdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Options } from '@mermaid-press/host'
import type { NextConfig, WebpackConfig } from './host.ts'
import { mapMdxLoaders } from './mdx-loaders.ts'
import type { Settings } from './site.ts'

const LOADER = fileURLToPath(new URL('next-loader.js', import.meta.url))

const NO_LOADER =
  'mermaid-press: this Next.js configuration has no MDX loader that takes plugins. Put `withMermaid` around the ' +
  'wrapper of @next/mdx, Fumadocs or Nextra, as in `withMermaid(withMDX(config))`, and leave `experimental.mdxRs` off.'

/**
 * The bundlers keep compiled pages from build to build. Each page with a diagram depends on this file, which changes
 * at every start, so only the renderer's cache decides what is stale.
 */
function renewStamp(): string {
  const stamp = path.resolve('node_modules/.cache/mermaid-press-next/stamp.txt')
  try {
    mkdirSync(path.dirname(stamp), { recursive: true })
    writeFileSync(stamp, randomUUID())
  } catch {
    // `next start` also reads the configuration, often on a read-only disk, and compiles nothing.
  }
  return stamp
}

function withOurLoader(rules: unknown, settings: Settings, isInUse: boolean): unknown {
  let isFound = false
  const changed = mapMdxLoaders(rules, (inner) => {
    isFound = true
    return { loader: LOADER, options: { inner, settings } }
  })
  if (isInUse && !isFound) throw new Error(NO_LOADER)
  return changed
}

function wrapped(config: NextConfig, options: Options): NextConfig {
  if (typeof options.cache === 'object') {
    throw new Error(
      'mermaid-press: under Next.js, `cache` must be a folder or false. Pages compile in other processes.',
    )
  }
  // Turbopack refuses options that hold `undefined`.
  const settings = {
    options: JSON.parse(JSON.stringify(options)),
    basePath: config.basePath ?? '',
    stamp: renewStamp(),
  }
  const rules = withOurLoader(config.turbopack?.rules ?? {}, settings, Boolean(process.env.TURBOPACK))
  return {
    ...config,
    turbopack: { ...config.turbopack, rules },
    webpack(given: WebpackConfig, context: unknown) {
      const result = config.webpack?.(given, context) ?? given
      result.module.rules = withOurLoader(result.module.rules, settings, true)
      return result
    },
  }
}

/**
 * Gives a Next.js configuration that also draws the Mermaid fences of its MDX and Markdown pages.
 * It goes around the wrapper of `@next/mdx`, Fumadocs or Nextra. The configuration may be a function or a promise.
 *
 * @example
 * export default withMermaid(withMDX(nextConfig), { viewer: true })
 */
export function withMermaid<Config extends object>(config: Config, options: Options = {}): Config {
  if (typeof config === 'function')
    return (async (...parts: unknown[]) => wrapped(await Reflect.apply(config, undefined, parts), options)) as Config
  // Fumadocs 15 gives an object with a `then` of its own, which waits until its files are generated.
  if ('then' in config) return Promise.resolve<object>(config).then((each) => wrapped(each, options)) as Config
  return wrapped(config, options) as Config
}
