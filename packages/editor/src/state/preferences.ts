import type { Mode } from '@mermaid-press/figure'
import * as v from 'valibot'
import type { PreviewWidth } from '../preview/widths.ts'
import { type Cell, cell } from './cell.ts'

// A browser may refuse storage. The editor works on, and only forgets.
export function recall<Value>(key: string, schema: v.GenericSchema<unknown, Value>): Value | undefined {
  try {
    return v.parse(schema, JSON.parse(localStorage.getItem(`mermaid-press:${key}`) ?? ''))
  } catch {
    return undefined
  }
}

export function remember(key: string, value: unknown): void {
  try {
    if (value === undefined) localStorage.removeItem(`mermaid-press:${key}`)
    else localStorage.setItem(`mermaid-press:${key}`, JSON.stringify(value))
  } catch {}
}

function preference<Value>(key: string, schema: v.GenericSchema<unknown, Value>, initial: Value): Cell<Value> {
  const kept = cell(recall(key, schema) ?? initial)
  kept.subscribe(() => remember(key, kept.get()))
  return kept
}

const systemMode = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light'

export const mode = preference<Mode>('mode', v.picklist(['light', 'dark']), systemMode)
export const rightTab = preference<'preview' | 'canvas'>('tab', v.picklist(['preview', 'canvas']), 'preview')
// These are not remembered: each start shows what the site will.
export const previewWidth = cell<PreviewWidth>('column')
export const themeName = cell('')
/** For the `site` theme. Empty until one is picked. */
export const accent = cell('')
