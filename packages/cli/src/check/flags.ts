import type { ModelFlags } from '../commands/model.ts'

export interface CheckFlags extends Partial<ModelFlags> {
  format: 'text' | 'json' | 'github'
  fix?: boolean
  config?: string
}
