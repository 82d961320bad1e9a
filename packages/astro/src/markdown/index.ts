import type { SetupContext } from '../host.ts'
import { isOlderThan } from '../installed.ts'
import type { Site } from '../site.ts'
import { remarkPlugin } from './remark.ts'
import { satteriPlugin } from './satteri.ts'

interface Processor {
  name: string
  options: { mdastPlugins?: unknown[]; remarkPlugins?: unknown[] }
}

/** Both plugins act on the Markdown tree, so they come before Shiki and Expressive Code whatever the order. */
export function addMarkdownPlugin(site: Site, { config, updateConfig }: SetupContext): void {
  const { processor } = config.markdown as { processor?: Processor }
  // The stamp is there for Astro's digest of its configuration, which skips functions.
  const remark = [remarkPlugin(site), { stamp: site.stamp }]
  if (!processor || (processor.name === 'unified' && hasOldMdx(site.press.options.root))) {
    updateConfig({ markdown: { remarkPlugins: [remark] } })
    return
  }
  const { name, options } = processor
  if (name === 'satteri') options.mdastPlugins = replaceOurs(options.mdastPlugins, satteriPlugin(site))
  else if (name === 'unified') options.remarkPlugins = replaceOurs(options.remarkPlugins, remark)
  else throw new Error(`mermaid-press: \`markdown.processor\` is "${name}". It must be satteri() or unified().`)
}

/** Astro 6.4 still runs @astrojs/mdx 5, which reads only `markdown.remarkPlugins`. Astro passes those on to unified. */
const hasOldMdx = (root: string): boolean => isOlderThan(6, '@astrojs/mdx', root)

const ours = new WeakSet<object>()

/** A processor can outlive a restart of the development server, with the plugin of the old options in it. */
function replaceOurs(plugins: unknown[] = [], plugin: object): unknown[] {
  ours.add(plugin)
  return [...plugins.filter((other) => !ours.has(other as object)), plugin]
}
