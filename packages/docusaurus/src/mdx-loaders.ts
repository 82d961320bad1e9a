import { PLAIN_ALTERNATIVE } from './unreached.ts'

interface Rule {
  loader?: unknown
  options?: { beforeDefaultRemarkPlugins?: unknown[]; processors?: unknown }
  use?: unknown
  oneOf?: unknown
  rules?: unknown
}

const MDX_LOADER = /[\\/](@docusaurus[\\/]|docusaurus-)mdx-loader[\\/]/

/** Docusaurus has no hook by which a plugin adds a remark plugin to the others, so this goes to their loaders. */
export function addToMdxLoaders(rules: unknown, entry: [plugin: unknown, options: unknown]): void {
  const loaders = mdxLoadersIn(rules)
  if (loaders.length === 0)
    throw new Error(`mermaid-press: Docusaurus’s MDX loader was not found. ${PLAIN_ALTERNATIVE}`)
  for (const loader of loaders) {
    const plugins = loader.options?.beforeDefaultRemarkPlugins ?? []
    // The client's and the server's bundler can share a loader.
    if (plugins.some((each) => Array.isArray(each) && each[0] === entry[0])) continue
    // The ready-made processors lack our plugin. Without them, the loader makes new ones.
    loader.options = { ...loader.options, beforeDefaultRemarkPlugins: [...plugins, entry], processors: undefined }
  }
}

function mdxLoadersIn(rules: unknown): Rule[] {
  if (Array.isArray(rules)) return rules.flatMap(mdxLoadersIn)
  if (typeof rules !== 'object' || rules === null) return []
  const rule: Rule = rules
  if (typeof rule.loader === 'string' && MDX_LOADER.test(rule.loader)) return [rule]
  return mdxLoadersIn([rule.use, rule.oneOf, rule.rules])
}
