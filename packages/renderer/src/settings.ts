import {
  findIconPack,
  type IconPackData,
  isCaret,
  literalValues,
  type ResolvedOptions,
  requireIconPack,
} from '@mermaid-press/config'
import type { FinishSettings, ThemedConfig } from '@mermaid-press/drawing'

/** Everything but the diagram that shapes the output. Plain data, so that it can be sent to a worker and hashed. */
export interface EngineSettings extends ThemedConfig, FinishSettings {
  /** The files' paths are absolute. */
  font: { family: string; files: string[] } | undefined
  /** Data, or the absolute path of an `icons.json`, which is read when a diagram first asks for an icon. */
  iconPacks: (IconPackData | string)[]
}

export interface WorkerSettings extends EngineSettings {
  shapeLimit: number
  /** Set if a real browser draws in place of Mermaid 12: the version of the Mermaid that it runs. */
  browserVersion: string | undefined
}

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
