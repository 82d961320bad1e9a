import type { MermaidConfig } from '@mermaid-press/config/portable'
import type { Measures } from './measure.ts'

export interface Situation {
  source: string
  /** The layout that Mermaid gives by itself, in the direction at hand. */
  natural: Measures
  /** The width of the column. */
  column: number
  /** The most that the drawing may measure for its text to be comfortable in the column. */
  wanted: number
}

/** What came of a step. */
export interface Tried {
  width: number
  brokenWords: BrokenWord[]
}

export interface BrokenWord {
  word: string
  /** What it needs to stay whole, with the signs that are attached to it. */
  width: number
}

/** Settings, alone or with a source that says the same as the author's. */
export type Step = MermaidConfig | [settings: MermaidConfig, source: string]

/** Ever tighter settings for a type of diagram. It is stopped once one is good enough. */
export type Steps = (situation: Situation) => Generator<Step, void, Tried>

/** Larger text in the same spaces is tighter spacing, for the layouts whose spaces have no setting. */
export const textOf = (pixels: number): MermaidConfig => ({ themeVariables: { fontSize: `${Math.round(pixels)}px` } })
