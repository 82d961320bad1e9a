import type { MermaidConfig } from '@mermaid-press/config'
import type { Fix } from '@mermaid-press/diagnostics'
import type { Drawing, Job } from '../engine/contract.ts'

export type Task = { kind: 'render'; job: Job; elsewhere: boolean } | { kind: 'check' | 'fix'; source: string }

/** How a task ended. It is plain data, since an error's class does not survive the way between threads. */
export type Outcome =
  | { kind: 'drawn'; drawing: Drawing }
  | { kind: 'valid' }
  | { kind: 'fixed'; fix: Fix | undefined }
  | { kind: 'needsBrowser'; reason: string }
  | { kind: 'misconfigured'; message: string }
  | { kind: 'wrong'; message: string; line?: number; column?: number; hint?: string | undefined }

/** The answer to `drawElsewhere`. */
export type Answer = { kind: 'answer'; svg: string } | { kind: 'refusal'; message: string }

export type ToWorker = Task | Answer

export type FromWorker =
  Outcome | { kind: 'ready' } | { kind: 'drawElsewhere'; source: string; config: MermaidConfig; id: string }
