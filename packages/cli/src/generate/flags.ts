import type { ModelFlags } from '../commands/model.ts'

export interface GenerateFlags extends ModelFlags {
  current?: string
  output?: string
  config?: string
}
