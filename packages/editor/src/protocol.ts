// What the command and the editor's page say to each other.
import type { MermaidConfig, MermaidVersion, Options } from '@mermaid-press/config/portable'
import type { DiagramMessage, FinishSettings, ThemedConfig } from '@mermaid-press/drawing'

export interface ThemeChoice extends Pick<ThemedConfig, 'backdrop'> {
  /** Empty for the site's own. */
  name: string
  isPreset: boolean
  /** Each call runs the carets again. */
  config: Record<keyof ThemedConfig['mermaid'], () => MermaidConfig>
}

export interface PageSettings extends FinishSettings {
  mermaidVersion: MermaidVersion
  fit: Options['fit']
  columnWidth: number
  /** Set for a site whose diagrams are drawn in the reader's browser, and so for the real width. */
  isClientRoute: boolean
  /** Set for `engine: 'browser'`, under which Mermaid 12 is the first choice. */
  hasBrowserEngine: boolean
  /** The page carries the files, under these names. */
  font: { family: string; files: string[] } | undefined
  /** Absent for a site whose diagrams are not built. */
  shapeLimit: number | undefined
  /** Absent in the single file. */
  server?: { token: string; folder: string; model?: string }
}

/** What a fence's first line says about its drawing. */
export interface DrawingMeta {
  alt?: string | undefined
  version?: MermaidVersion | undefined
  fit?: Options['fit']
}

/** Without `fit`, the layout is Mermaid's own, whatever the site says. */
export interface DrawRequest extends DrawingMeta {
  source: string
  /** The name of a `ThemeChoice`. */
  theme: string
  columnWidth: number
}

export interface Mistake {
  message: string
  hint?: string | undefined
  line: number
  column: number
}

export type DrawAnswer =
  /** `narrow` is the drawing for phones, if there is one. */
  | { kind: 'drawn'; svg: string; narrow: string | undefined; messages: DiagramMessage[] }
  /** `fixed` is the whole text with no mistake left, if rules can make it. */
  | { kind: 'wrong'; mistakes: Mistake[]; fixed: string | undefined }

/** A diagram that only a reader's browser can draw is left to the page. */
export type ServerDrawAnswer = DrawAnswer | { kind: 'needsBrowser' }

export interface PdfRequest {
  /** A finished SVG whose light mode is the picture that is wanted. */
  svg: string
}

export interface PdfAnswer {
  base64: string
  /** What the PDF lacks. */
  warnings: string[]
}

export interface ListedDiagram {
  line: number
  title: string | undefined
  meta: DrawingMeta
  source: string
}

export interface ListedFile {
  path: string
  /** Changes with any byte of the file. */
  version: string
  diagrams: ListedDiagram[]
  /** Why it cannot be read. */
  error?: string
}

export interface SaveRequest {
  path: string
  version: string
  /** Counts the file's diagrams from 0. */
  index: number
  source: string
}

export interface SaveAnswer {
  /** False if the file is no longer the version that was named. */
  isSaved: boolean
  file: ListedFile
}

/** A follow-up is `generate` with the `current` text. */
export type Task = { kind: 'generate'; prompt: string; current?: string } | { kind: 'repair'; source: string }

export interface TaskAnswer {
  source: string
  explanation?: string
  changes?: { line: number; description: string }[]
}
