import type { MermaidConfig, MermaidVersion, Options } from '@mermaid-press/config/portable'
import type { OptionalSteps } from '@mermaid-press/drawing'
import type { Mode } from '@mermaid-press/figure'
import type { Mermaid as Mermaid13 } from 'mermaid'
import type { Mermaid } from 'mermaid12'
import type { ClientRenderer, Major } from '../draw/renderer.ts'

/** The name of the control that enlarges a drawing. */
export interface EnlargeLabels {
  english: string
  /** For a page in a language that has no translation. */
  other: string
  translations: Record<string, string>
}

/** What the build tells the reader's browser about drawing. */
export interface Settings {
  /** What relative URLs count from. */
  base: string
  /** The URLs of icon packs, by prefix. */
  icons?: Record<string, string>
  /** The module that typesets math for Mermaid 13. */
  mathUrl?: string
  /** The module that fits diagrams and adjusts dark colours. Without it, a script in the page provides the same. */
  stepsUrl?: string
  /** Each call runs the carets again. */
  config: Record<Mode | 'shared', () => MermaidConfig>
  fontFamily: string
  darkSelector: string
  backdrop: Partial<Record<Mode, string>>
  contrast: boolean
  fit: Options['fit']
  columnWidth: number
  enlargeLabels: EnlargeLabels
}

/** The settings that come with the script that draws, which keeps the loader small. */
export type DrawSettings = Pick<Settings, 'config' | 'stepsUrl' | 'fit' | 'columnWidth' | 'enlargeLabels'>

export interface LoaderSettings extends Omit<Settings, keyof DrawSettings> {
  version: MermaidVersion
  /** A single URL is the site's own Mermaid, which draws every diagram. */
  mermaidUrls: string | Record<Major, string>
  /** Whether the URLs are of the package's own versions, which are known to be modules. */
  isPackaged: boolean
  /** The module that fills figures. Without it, a script in the page provides the same. */
  drawUrl?: string
  /** The modules that draw with each Mermaid. Without them, scripts in the page provide the same. */
  scriptUrls?: Record<Major, string>
}

export interface Job {
  figure: HTMLElement
  source: string
  mode: Mode
  version: MermaidVersion
  load(major: Major): Promise<ClientRenderer>
  /** How many times a font that labels may use has arrived. */
  fontsLoaded: number
  /** False once a later theme switch or edit has made this drawing pointless. */
  isCurrent(): boolean
  /** Gives the figure another turn. */
  redraw(): void
  /** Runs a task when no figure waits to be drawn. */
  later(task: () => Promise<void>): void
}

export type Draw = (settings: Settings, job: Job) => Promise<void>

/** What is of no use before Mermaid has come, and so is no part of the loader. */
export interface Drawing extends DrawSettings {
  draw: Draw
}

/** How the scripts of one page find each other. */
export const shared = globalThis as {
  mermaidPressStarted?: boolean
  mermaidPressDrawing?: Drawing
  mermaidPressSteps?: OptionalSteps
  mermaidPressDraw13?: (mermaid: Mermaid13) => ClientRenderer
  mermaidPressDraw12?: (mermaid: Mermaid) => ClientRenderer
  mermaid?: Mermaid
}

/** The page's nonce, which a server may have filled in after the build. */
export const pageNonce = (): string => document.querySelector<HTMLElement>('[data-mermaid-press][nonce]')?.nonce ?? ''

export const resolveUrl = (url: string, base: string): string =>
  new URL(url, url[0] === '/' ? location.href : base).href

export const importUrl = <Module>(url: string): Promise<Module> =>
  import(/* @vite-ignore */ /* webpackIgnore: true */ url)
