// The page's import map says where each Mermaid and MathJax are. None is run before a diagram needs it.
import { type Engine, PAGE_COLORS, type ThemedConfig } from '@mermaid-press/drawing'
import { createMermaid13Engine, type Mermaid13Engine, type Mermaid13Settings } from '@mermaid-press/mermaid13'
import { tableFonts } from '@mermaid-press/mermaid13/tables'
import { page } from '../page.ts'
import { iconPacks, typefaces } from './resources.ts'

/** The site's settings under one of the menu's themes. It runs the carets, which may throw. */
export function themedConfig(theme: string): ThemedConfig {
  const { config, backdrop } = page.themes.find(({ name }) => name === theme) ?? page.themes[0]
  return { mermaid: { shared: config.shared(), light: config.light(), dark: config.dark() }, backdrop }
}

export async function engine13(themed: ThemedConfig): Promise<Mermaid13Engine> {
  const { default: mermaid } = await import('mermaid')
  const settings: Mermaid13Settings = {
    ...themed,
    fonts: tableFonts(await typefaces()),
    shapeLimit: page.shapeLimit,
    packsWith: (prefix) => iconPacks().filter((pack) => pack.prefix === prefix),
    loadMath: async () => (await import('@mermaid-press/mermaid13/mathjax')).typeset,
  }
  return PAGE_COLORS.forEngine(settings, (plain) => createMermaid13Engine(mermaid, plain))
}

export async function engine12(themed: ThemedConfig): Promise<Engine> {
  const { default: mermaid } = await import('mermaid12')
  const { createPageEngine } = await import('@mermaid-press/mermaid12/page-engine')
  const settings = { ...themed, typefaces: await typefaces(), iconPacks: iconPacks() }
  return PAGE_COLORS.forEngine(settings, async (plain) => createPageEngine(mermaid, plain))
}
