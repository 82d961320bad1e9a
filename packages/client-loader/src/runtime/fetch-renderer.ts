import type { ClientRenderer, Major } from '../draw/renderer.ts'
import { loadMermaid } from './load.ts'
import { importUrl, type LoaderSettings, resolveUrl, shared } from './settings.ts'

/** Fetches a Mermaid, and the script that draws with it. The site's own Mermaid stands for both versions. */
export async function fetchRenderer(settings: LoaderSettings, asked: Major): Promise<ClientRenderer> {
  const { mermaidUrls, scriptUrls, base } = settings
  const fetchScript = async (major: Major): Promise<unknown> =>
    scriptUrls && importUrl(resolveUrl(scriptUrls[major], base))

  const isOwn = typeof mermaidUrls === 'string'
  const [mermaid] = await Promise.all([
    loadMermaid(resolveUrl(isOwn ? mermaidUrls : mermaidUrls[asked], base), settings.isPackaged),
    isOwn || fetchScript(asked),
  ])
  const major = 'renderSync' in mermaid ? 13 : 12
  await fetchScript(major)
  const createRenderer = shared[`mermaidPressDraw${major}`]
  if (!createRenderer) throw new Error(`The script that draws with Mermaid ${major} is not in the page`)
  return createRenderer(mermaid as never)
}
