import * as v from 'valibot'
import { cell } from '../state/cell.ts'
import { recall, remember } from '../state/preferences.ts'

const schema = v.object({
  provider: v.string(),
  id: v.string(),
  baseURL: v.string(),
  apiKey: v.string(),
  keepsKey: v.boolean(),
})

/** How the single file reaches a model. */
export type Access = v.InferOutput<typeof schema>

export const access = cell<Access>(
  recall('model', schema) ?? { provider: 'anthropic', id: '', baseURL: '', apiKey: '', keepsKey: false },
)

export function changeAccess(change: Partial<Access>): void {
  const next = { ...access.get(), ...change }
  access.set(next)
  remember('model', next.keepsKey ? next : { ...next, apiKey: '' })
}
