import type { Options, ResolvedOptions } from '@mermaid-press/config'
import type { Diagram, Problem } from '@mermaid-press/markdown'
import type { Element } from 'hast'
import type { DrawnPage } from './draw.ts'
import type { DrawnImage, ImageSettings } from './image.ts'
import type { FenceInput, Page } from './page.ts'
import type { ProblemLog } from './problems.ts'

/** What a host says about itself, as opposed to the options that its user gives. */
export interface PressSettings {
  /**
   * The site's folder, which relative paths start from.
   * @default the working directory
   */
  root?: string
  /** The host's own defaults, which rank below the user's options and YAML file. */
  defaults?: Options
  /**
   * Set it in a development server, which shows a mistake in the diagram's place and goes on whatever `onError` says.
   * @default false
   */
  isServing?: boolean
  /**
   * Set it where pages have no functions for a diagram to call. A diagram with a click callback is then built without
   * the callback, and not left to the reader's browser.
   * @default false
   */
  ignoresCallbacks?: boolean
  /**
   * Prints a problem, for a generator that has a logger.
   * @default console.warn
   */
  print?: (text: string, problem: Problem) => void
}

/** The options that a host acts on, with the defaults and the YAML file applied, and with absolute paths. */
export type PressOptions = Readonly<
  Pick<ResolvedOptions, 'root' | 'files' | 'assets' | 'output' | 'viewer' | 'onError' | 'font' | 'fit' | 'columnWidth'>
>

/** Draws the diagrams of one site. Its methods throw only if the site's set-up is wrong: a wrong diagram is a problem. */
export interface Press {
  options: PressOptions
  problems: ProblemLog
  /** Draws all of a page's fences together, as HTML. */
  draw(fences: FenceInput[], page?: Page): Promise<DrawnPage>
  /** The same, as hast. */
  drawHast(fences: FenceInput[], page?: Page): Promise<DrawnPage<Element>>
  /** The same as `draw`, for a host that cannot await. It blocks the thread while another draws. */
  drawSync(fences: FenceInput[], page?: Page): DrawnPage
  /** Draws one diagram as a file of its own, as for a feed. There is no image if a problem is an error. */
  drawImage(diagram: Diagram, settings?: ImageSettings): Promise<{ image?: DrawnImage; problems: Problem[] }>
  /** Draws one diagram with Unicode characters. */
  drawText(diagram: Diagram): Promise<{ text?: string; problems: Problem[] }>
  /** Gives the errors and warnings that `draw` would, but writes no asset and starts no browser. */
  check(diagram: Diagram): Promise<Problem[]>
  /** Fixes common syntax mistakes, if that makes the diagram right. The lines of `changes` count in the source. */
  fix(source: string): Promise<{ source: string; changes: { line: number; description: string }[] } | undefined>
  /** Gives the styles and scripts for diagrams whose source is not known at build time. */
  clientResources(): { loader: Element[]; viewer: Element }
  /** Writes a file among the assets, under a name that changes with its content, and gives its URL. */
  emitAsset(name: string, extension: string, content: string): string
  /**
   * Gives a text that changes whenever the same fence might be drawn differently, for a generator that caches pages.
   * Set `withDate` if a cached page `showsDate`.
   */
  fingerprint(settings?: { withDate?: boolean }): string
  /** Starts to load Mermaid in its worker, so that the first page need not wait. It is optional. */
  prepare(): void
  /** Frees the workers' memory. An idle press never holds the process open, so this is optional too. */
  close(): Promise<void>
}
