import { drawFigures, type Figure, includedFiles, type PageOptions, type Problem } from '@mermaid-press/markdown'
import type { Element } from 'hast'
import { toHtml } from 'hast-util-to-html'
import { type FenceInput, loadPage, type Page } from './page.ts'

/** What a page gets for its fences. */
export interface DrawnPage<Content = string> {
  /** One for each fence, in order. A wrong diagram's figure shows its error. */
  figures: Content[]
  /** What each figure holds: an SVG, links to SVG files, source for the browser to draw, or an error. */
  kinds: ('inline' | 'file' | 'client' | 'error')[]
  /** The styles and scripts that the page needs once, as hast. */
  resources: Element[]
  /** The same as HTML. It may go in the page's head, or before the first figure. */
  head: string
  /** Pass these to `press.problems.report`. */
  problems: Problem[]
  /** The files that the fences name in `file=`, for the generator to watch. */
  files: string[]
  /** Whether a figure shows the date of the build, as a Gantt chart may, so that a cached copy goes stale. */
  showsDate: boolean
}

export const asHtml = (figure: Figure): string => figure.toHtml()
export const asHast = (figure: Figure): Element => figure.toHast()

export async function drawPage<Content>(
  inputs: FenceInput[],
  given: Page,
  options: PageOptions,
  convert: (figure: Figure) => Content,
): Promise<DrawnPage<Content>> {
  const { fences, page } = loadPage(inputs, given, options.root)
  const figures: Content[] = []
  // Each figure is converted while the next are being drawn.
  const drawn = await drawFigures(fences, page, options, (figure, index) => {
    figures[index] = convert(figure)
  })
  const { resources, problems, readsClock } = drawn
  const kinds = drawn.figures.map(({ kind }) => kind)
  const files = includedFiles(fences, page)
  return { figures, kinds, resources, head: toHtml(resources), problems, files, showsDate: readsClock }
}
