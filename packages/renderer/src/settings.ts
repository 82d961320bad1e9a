import { findIconPack, isCaret, literalValues, type ResolvedOptions, requireIconPack } from '@mermaid-press/config'
import type { EngineSettings } from './engine/contract.ts'

/** Labels write these as `fa:fa-name` and name no pack, so whichever are installed are used. The newest come first. */
const FONT_AWESOME = ['fa7-solid', 'fa7-regular', 'fa7-brands', 'fa6-solid', 'fa6-regular', 'fa6-brands', 'fa']

export function engineSettings(options: ResolvedOptions): EngineSettings {
  const { backdrop, darkSelector, contrast, font, root } = options
  const named = options.iconPacks.map((pack) => (typeof pack === 'string' ? requireIconPack(pack, root).file : pack))
  const found = FONT_AWESOME.flatMap((name) => findIconPack(name, root)?.file ?? [])
  // A site with carets draws nothing here, but its diagrams can still be checked.
  const mermaid = JSON.parse(JSON.stringify(options.mermaid, (_key, value) => (isCaret(value) ? undefined : value)))
  const iconPacks = [...new Set([...named, ...found])]
  return { mermaid: literalValues(mermaid), backdrop, darkSelector, contrast, font, iconPacks }
}
