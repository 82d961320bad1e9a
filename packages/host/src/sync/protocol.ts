import type { MessagePort } from 'node:worker_threads'
import type { ResolvedOptions } from '@mermaid-press/config'
import type { DrawnPage } from '../draw.ts'
import type { FenceInput, Page } from '../page.ts'

export interface Request {
  options: ResolvedOptions
  /** The same for the requests of one press, whose renderer is then kept. */
  press: number
  fences: FenceInput[]
  page: Page
}

export type Answer = { page: DrawnPage } | { error: Pick<Error, 'name' | 'message'> }

export interface Channel {
  port: MessagePort
  /** Its one number is set once an answer waits at the port. */
  signal: Int32Array
}
