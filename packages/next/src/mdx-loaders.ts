import type { LoaderUse, MdxOptions } from './host.ts'

const withFirst = (plugin: unknown, options: MdxOptions = {}): MdxOptions => ({
  ...options,
  remarkPlugins: [plugin, ...(options.remarkPlugins ?? [])],
})

interface MdxLoader {
  name: RegExp
  withPlugin(plugin: unknown, options: MdxOptions): MdxOptions
}

const MDX_LOADERS: MdxLoader[] = [
  { name: /@next[\\/]mdx[\\/]mdx-js-loader\.js$/, withPlugin: withFirst },
  {
    name: /nextra[\\/]loader\.cjs$/,
    withPlugin: (plugin, options) => ({ ...options, mdxOptions: withFirst(plugin, options.mdxOptions) }),
  },
  // Fumadocs takes plugins only from its own configuration file, so the site names ours there.
  { name: /^fumadocs-mdx\/webpack\/mdx$/, withPlugin: (_plugin, options) => options },
]

export const mdxLoaderNamed = (loader: string): MdxLoader | undefined =>
  MDX_LOADERS.find(({ name }) => name.test(loader))

/** A copy of either bundler's rules, with `replace` applied to each use of an MDX loader, at any depth. */
export function mapMdxLoaders(rules: unknown, replace: (use: LoaderUse) => object): unknown {
  if (Array.isArray(rules)) return rules.map((each) => mapMdxLoaders(each, replace))
  if (!rules || Object.getPrototypeOf(rules) !== Object.prototype) return rules
  const { loader } = rules as { loader?: unknown }
  if (typeof loader === 'string') return mdxLoaderNamed(loader) ? replace(rules as LoaderUse) : rules
  return Object.fromEntries(Object.entries(rules).map(([key, value]) => [key, mapMdxLoaders(value, replace)]))
}
