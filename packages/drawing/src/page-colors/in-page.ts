import { colorOnCanvas } from '@mermaid-press/graphics'
import type { Engine, ThemedConfig } from '../engine.ts'
import { bindElement } from './bind.ts'
import { withPageColors } from './engine.ts'
import { PageColors } from './table.ts'

/** In a browser, which works colours out itself. */
export const PAGE_COLORS = {
  forEngine: <Settings extends ThemedConfig, Made extends Engine>(
    settings: Settings,
    create: (settings: Settings) => Promise<Made>,
  ): Promise<Made> => withPageColors(settings, create, () => colorOnCanvas),
  /** For a drawing that is not finished here. */
  newTable: (): PageColors => new PageColors(colorOnCanvas),
  bindElement,
}
