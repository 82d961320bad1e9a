import type { ResolvedOptions } from '@mermaid-press/config'
import { toHtml } from 'hast-util-to-html'
import type { Fence, Page } from './fence.ts'
import { pressPage } from './press.ts'
import type { Problem } from './problem.ts'

export interface PressedHtml {
  /** One for each fence, in order. */
  figures: string[]
  /** Goes once in the page's head, or before its first figure. */
  resources: string
  problems: Problem[]
  readsClock: boolean
}

/** `pressPage` for a host that works in strings. `failureOf` tells it whether the problems fail the build. */
export async function pressPageToHtml(fences: Fence[], page: Page, options: ResolvedOptions): Promise<PressedHtml> {
  const { figures, resources, ...rest } = await pressPage(fences, page, options)
  return { figures: figures.map((figure) => figure.toHtml()), resources: toHtml(resources), ...rest }
}
