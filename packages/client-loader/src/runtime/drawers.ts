import type { Drawer, Major } from '../draw/drawer.ts'
import { loadMermaid } from './load.ts'
import { importUrl, type LoaderSettings, resolveUrl, shared } from './settings.ts'

/** Fetches a Mermaid, and the script that draws with it. The site's own Mermaid stands for both versions. */
export async function fetchDrawer(settings: LoaderSettings, asked: Major): Promise<Drawer> {
  const { mermaidUrls, drawerUrls, base } = settings
  const fetchScript = async (major: Major): Promise<unknown> =>
    drawerUrls && importUrl(resolveUrl(drawerUrls[major], base))

  const isOwn = typeof mermaidUrls === 'string'
  const [mermaid] = await Promise.all([
    loadMermaid(resolveUrl(isOwn ? mermaidUrls : mermaidUrls[asked], base), settings.isPackaged),
    isOwn || fetchScript(asked),
  ])
  const major = 'renderSync' in mermaid ? 13 : 12
  await fetchScript(major)
  const createDrawer = shared[`mermaidPressDrawer${major}`]
  if (!createDrawer) throw new Error(`The script that draws with Mermaid ${major} is not in the page`)
  return createDrawer(mermaid as never)
}
