import type { MermaidConfig } from '@mermaid-press/config'
import type { Fix } from '@mermaid-press/diagnostics'
import type { DiagramMessage, Drawing, Job } from '@mermaid-press/drawing'
import type { Text } from '@mermaid-press/mermaid13'

export type Task =
  | { kind: 'render'; job: Job }
  | { kind: 'text'; source: string; now: number }
  | { kind: 'check' | 'fix'; source: string }

export interface Mistake {
  message: string
  line?: number
  column?: number
  hint?: string | undefined
}

/** How a task ended. It is plain data, since an error's class does not survive the way between threads. */
export type Outcome =
  | { kind: 'drawn'; drawing: Drawing }
  | { kind: 'text'; text: Text }
  | { kind: 'valid' }
  | { kind: 'fixed'; fix: Fix | undefined }
  | { kind: 'needsMermaid12'; notes: DiagramMessage[] }
  | { kind: 'needsBrowser'; reason: string }
  | { kind: 'misconfigured'; message: string }
  /** `isFromMermaid` says that Mermaid refused the diagram, and not one of the limits. */
  | ({ kind: 'wrong'; others?: Mistake[]; isFromMermaid?: boolean } & Mistake)

/** The answer to `drawInBrowser`. */
export type Answer = { kind: 'answer'; svg: string } | { kind: 'refusal'; message: string }

export type ToWorker = Task | Answer

export type FromWorker =
  Outcome | { kind: 'ready' } | { kind: 'drawInBrowser'; source: string; config: MermaidConfig; id: string }
