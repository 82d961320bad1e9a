import type { PacksWithPrefix } from '@mermaid-press/drawing'
import type { Measurer } from './fonts.ts'
import type { Inserts } from './inserts.ts'
import type { Typeset } from './math.ts'

/** What the engine and its extensions share while Mermaid draws a diagram once. */
export interface Pass {
  type: string
  inserts: Inserts
  packsWith: PacksWithPrefix
  typeset: Typeset | undefined
  /** The warning for each icon that was not found, by its name as written. */
  missingIcons: Map<string, string>
  /** Whether a label holds math, typeset or not. */
  hasMath: boolean
  /** The one that Mermaid chose. */
  measurer?: Measurer
}
