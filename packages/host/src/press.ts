import { type Options, type ResolvedOptions, resolveOptions } from '@mermaid-press/config'
import type { Fence, Page } from '@mermaid-press/markdown'
import { type DrawnPage, drawPage } from './draw.ts'
import { ProblemLog } from './problems.ts'
import { syncDrawer } from './sync/drawer.ts'

export interface PressSettings {
  /** The host's own defaults, which rank below the site's options. */
  defaults?: Options
  /** A development server shows a mistake in the diagram's place and goes on, whatever `onError` says. */
  isServing?: boolean
}

/** One run of a generator on one site. */
export interface Press {
  options: ResolvedOptions
  problems: ProblemLog
  draw(fences: Fence[], page: Page): Promise<DrawnPage>
  /** For a host that cannot await. It blocks the thread while another draws. */
  drawSync(fences: Fence[], page: Page): DrawnPage
}

export function createPress(given: Options = {}, { defaults = {}, isServing = false }: PressSettings = {}): Press {
  const options = resolveOptions(given, { defaults })
  let drawSync: Press['drawSync'] | undefined
  return {
    options,
    problems: new ProblemLog(options.root, !isServing && options.onError === 'fail'),
    draw: (fences, page) => drawPage(fences, page, options),
    drawSync(fences, page) {
      drawSync ??= syncDrawer(options)
      return drawSync(fences, page)
    },
  }
}
