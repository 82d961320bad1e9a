import type { ModelFlags } from '../commands/model.ts'

export interface ConvertFlags extends ModelFlags {
  write?: boolean
  cache: string
  config?: string
}
