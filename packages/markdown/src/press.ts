import { loaderElements } from '@mermaid-press/client-loader'
import type { ResolvedOptions } from '@mermaid-press/config'
import type { Element } from 'hast'
import { type Fence, type Page, readFence } from './fence.ts'
import { clientFigure, errorFigure } from './figure.ts'
import { formatProblem, type Problem } from './problem.ts'

export interface PressedPage {
  /** One for each fence, in order. */
  figures: Element[]
  /** The style and script that the page needs, once. */
  resources: Element[]
  problems: Problem[]
}

export async function pressPage(fences: Fence[], page: Page, options: ResolvedOptions): Promise<PressedPage> {
  const problems: Problem[] = []
  const figures = fences.map((fence) => {
    try {
      return clientFigure(readFence(fence, page))
    } catch (error) {
      const { line, column } = fence
      const message = (error as Error).message
      const problem: Problem = { severity: 'error', rule: 'fence', message, path: page.path, line, column }
      problems.push(problem)
      return errorFigure(fence, formatProblem(problem, page.root))
    }
  })
  return { figures, resources: loaderElements(options), problems }
}
