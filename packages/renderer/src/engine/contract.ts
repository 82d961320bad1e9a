import type { IconPackData, MermaidConfig } from '@mermaid-press/config'
import type { Mode } from '@mermaid-press/figure'

/** Everything but the diagram that shapes the output. Plain data, so that it can be sent to a worker and hashed. */
export interface EngineSettings {
  /** With no carets left. */
  mermaid: Record<Mode | 'shared', MermaidConfig>
  backdrop: Partial<Record<Mode, string>>
  darkSelector: string
  contrast: boolean
  /** The files' paths are absolute. */
  font: { family: string; files: string[] } | undefined
  /** Data, or the absolute path of an `icons.json`, which is read when a diagram first asks for an icon. */
  iconPacks: (IconPackData | string)[]
}

export interface Job {
  source: string
  alt?: string | undefined
  /** Draws this mode alone. */
  mode?: Mode | undefined
  /** What the diagram's clock says, in milliseconds. */
  now: number
}

export interface Drawing {
  svg: string
  /** Every id in the SVG starts with this. Replace it throughout to show the same drawing twice on a page. */
  id: string
  width: number
  height: number
  type: string
  /** The accessible name and description, which the SVG holds too. */
  name: string
  description: string
  warnings: string[]
  /** Whether another `now` could give another drawing. */
  readsClock: boolean
}

/** The diagram holds something that only the reader's browser can do. The message says what. */
export class NeedsBrowserError extends Error {}

/** Gives Mermaid's own SVG from a real browser, for the engine to finish. `id` is for `mermaid.render`. */
export type DrawElsewhere = (source: string, config: MermaidConfig, id: string) => Promise<string>

/** Takes one job at a time. A wrong diagram rejects with what Mermaid threw, untouched. */
export interface Engine {
  render(job: Job, drawElsewhere?: DrawElsewhere): Promise<Drawing>
  /** Only parses. */
  check(source: string): Promise<void>
}
