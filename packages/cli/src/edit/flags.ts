import type { ModelFlags } from '../commands/model.ts'

export interface EditFlags extends Partial<ModelFlags> {
  open: boolean
  port?: number
  html?: string
  config?: string
}
