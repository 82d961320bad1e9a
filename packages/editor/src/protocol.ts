// What the command and the editor's page say to each other.
import type { Settings } from '@mermaid-press/client-loader/browser'

export interface ThemeChoice extends Pick<Settings, 'config' | 'backdrop'> {
  /** Empty for the site's own. */
  name: string
  isPreset: boolean
}

export interface PageSettings extends Pick<Settings, 'fontFamily' | 'contrast'> {
  /** Absent in the single file. */
  server?: { token: string; folder: string; model?: string }
}

export interface ListedDiagram {
  line: number
  title: string | undefined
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
