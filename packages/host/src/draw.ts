import type { ResolvedOptions } from '@mermaid-press/config'
import { type Fence, includedFiles, type Page, type Problem, pressPage } from '@mermaid-press/markdown'
import type { Element } from 'hast'

/** Plain data, so that it can come from another thread. */
export interface DrawnPage {
  /** The HTML for each fence. A wrong diagram's figure shows its error. */
  figures: string[]
  /** The styles and scripts that the page needs, once. */
  resources: Element[]
  problems: Problem[]
  /** What its fences name in `file=`, for the host to watch. */
  files: string[]
}

export async function drawPage(fences: Fence[], page: Page, options: ResolvedOptions): Promise<DrawnPage> {
  const { figures, resources, problems } = await pressPage(fences, page, options)
  return { figures: figures.map((figure) => figure.toHtml()), resources, problems, files: includedFiles(fences, page) }
}
