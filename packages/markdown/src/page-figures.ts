import type { Element } from 'hast'
import type { PageOptions } from './build.ts'
import type { Fence, Page } from './fence.ts'
import type { Figure } from './figure.ts'
import { languageOf } from './language.ts'
import type { Problem } from './problem.ts'
import { resourcesFor } from './resources.ts'
import { drawFence } from './route.ts'

export interface PageFigures {
  /** One for each fence, in order. A wrong diagram's figure shows its error. */
  figures: Figure[]
  /** The style and script that the page needs, once, before its figures. */
  resources: Element[]
  /** In the order of the fences. The host decides by `onError` whether an error fails the build. */
  problems: Problem[]
  /** Whether a figure shows the date of the build, so that a host's cache of the page goes stale. */
  readsClock: boolean
}

/**
 * Draws all of a page's diagrams together. Keep `options` from page to page: the renderer belongs to that object.
 * `onFigure` lets the host work on each figure while the next are being drawn.
 */
export async function drawFigures(
  fences: Fence[],
  page: Page,
  options: PageOptions,
  onFigure?: (figure: Figure, index: number) => void,
): Promise<PageFigures> {
  const language = await languageOf(page)
  const drawn = await Promise.all(
    fences.map(async (fence, index) => {
      const one = await drawFence(fence, index, fence.page ?? page, language, options)
      onFigure?.(one.figure, index)
      return one
    }),
  )
  const figures = drawn.map(({ figure }) => figure)
  const clientSources = drawn.flatMap(({ figure, source }) => (figure.kind === 'client' ? [source] : []))
  const problems = drawn.flatMap((fence) => fence.problems)
  const readsClock = drawn.some((fence) => fence.readsClock)
  return { figures, resources: resourcesFor(figures, clientSources, options), problems, readsClock }
}
