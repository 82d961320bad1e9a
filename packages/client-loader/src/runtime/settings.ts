import type { Mode } from '@mermaid-press/figure'
import type { Mermaid, MermaidConfig } from 'mermaid12'

/** What the build tells the reader's browser. */
export interface Settings {
  /** What relative URLs count from. */
  base: string
  mermaidUrl: string
  /** The module that draws. Without it, a script in the page provides the same. */
  drawUrl?: string
  /** The URLs of icon packs, by prefix. */
  icons?: Record<string, string>
  /** Each call runs the carets again. */
  config: Record<Mode | 'shared', () => MermaidConfig>
  fontFamily: string
  darkSelector: string
  backdrop: Partial<Record<Mode, string>>
  contrast: boolean
}

export type LoaderSettings = Omit<Settings, 'config'>

export interface Job {
  figure: HTMLElement
  source: string
  mode: Mode
  /** How many times a font that labels may use has arrived. */
  fontsLoaded: number
  /** False once a later theme switch or edit has made this drawing pointless. */
  isCurrent(): boolean
}

export type Draw = (mermaid: Mermaid, settings: Settings, job: Job) => Promise<void>

/** What is of no use before Mermaid has come, and so is no part of the loader. */
export interface Drawing {
  draw: Draw
  config: Settings['config']
}

/** How the scripts of one page find each other. */
export const shared = globalThis as { mermaidPressStarted?: boolean; mermaidPressDrawing?: Drawing; mermaid?: Mermaid }

/** The page's nonce, which a server may have filled in after the build. */
export const pageNonce = (): string => document.querySelector<HTMLElement>('[data-mermaid-press][nonce]')?.nonce ?? ''

export const resolveUrl = (url: string, base: string): string =>
  new URL(url, url[0] === '/' ? location.href : base).href
