import { readFileSync } from 'node:fs'
import path from 'node:path'
import { findFences } from '@mermaid-press/host'
import { toHtml } from 'hast-util-to-html'
import { withPrefixes } from './assets.ts'
import { CODE_CSS } from './components/enhance.ts'
import { drawFunctions, type Link } from './components/link.ts'
import type { Logger } from './host.ts'
import { relayUrl } from './relay.ts'
import type { Site } from './site.ts'
import { placeInTemplates } from './templates.ts'

const LINK = 'virtual:mermaid-press'

/** Where pages are rendered. It is known only once all integrations are set up. */
export interface Rendering {
  hasServer: boolean
  /** Whether a build or the development server may render pages in another thread or process. */
  mayLeaveThread: boolean
}

interface PluginContext {
  environment: { name: string; mode: string }
}

export const vitePlugins = (site: Site, rendering: Rendering, logger: Logger): object[] => [
  linkComponents(site, rendering),
  keepLibraryExternal(),
  warnOfMissedFences(site, logger),
]

function linkComponents(site: Site, rendering: Rendering): object {
  const { root } = site.press.options
  const templates = new Set<string>()
  drawFunctions.set(root, (fences, name) => {
    const text = fences.map(({ source }) => source).join('\n')
    const page = { path: path.join(root, name), text, root, prose: '' }
    return site.draw(fences, page, (problem) => placeInTemplates(problem, fences, templates))
  })
  return {
    name: 'mermaid-press:components',
    // Astro asks Vite to compile only the packages that the site's own manifest lists. `ssr` would miss `prerender`.
    configEnvironment: (name: string) =>
      name === 'client' ? undefined : { resolve: { noExternal: ['mermaid-press'] } },
    transform(_code: string, id: string) {
      if (/\.(astro|mdx)$/.test(id) && path.isAbsolute(id)) templates.add(path.resolve(id))
    },
    resolveId: (id: string) => (id === LINK ? `\0${LINK}` : undefined),
    async load(this: PluginContext, id: string) {
      if (id !== `\0${LINK}`) return
      const resources = rendering.hasServer ? site.press.clientResources() : undefined
      const viewer = { script: toHtml(resources?.viewer ?? []), isOn: site.press.options.viewer }
      const loader = withPrefixes(toHtml(resources?.loader ?? []), site.assets)
      const isDeployed = this.environment.mode === 'build' && this.environment.name !== 'prerender'
      const link: Link = {
        root,
        relayUrl: rendering.mayLeaveThread && !isDeployed ? await relayUrl() : undefined,
        loader,
        viewer,
        codeStyleSheet: site.styleSheet(CODE_CSS),
      }
      return `export default ${JSON.stringify(link)}`
    },
  }
}

/** Vite must compile the components, but the rest of the package finds its engine by where it is installed. */
function keepLibraryExternal(): object {
  return {
    name: 'mermaid-press:library',
    enforce: 'pre',
    apply: 'build',
    resolveId: (id: string, _importer: unknown, { ssr }: { ssr?: boolean }) =>
      ssr && /^mermaid-press(\/(?!astro\/)[\w-]+)?$/.test(id) ? { id, external: true } : undefined,
  }
}

/** MDX can be set up to ignore the site's Markdown plugins, and no hook reaches it then. */
function warnOfMissedFences(site: Site, logger: Logger): object {
  return {
    name: 'mermaid-press:mdx',
    enforce: 'post',
    transform(code: string, id: string) {
      if (!id.endsWith('.mdx') || !path.isAbsolute(id) || site.hasDrawn(path.resolve(id))) return
      if (code.includes('mermaid-press-view')) return
      const fence = findFences(readFileSync(id, 'utf8'), true).find(({ isMermaid }) => isMermaid)
      if (!fence) return
      logger.warn(
        `${path.relative(site.press.options.root, id)}:${fence.line}: This diagram was not drawn. ` +
          'If mdx() has `processor`, `remarkPlugins` or `extendMarkdownConfig: false`, move those settings to `markdown`.',
      )
    },
  }
}
