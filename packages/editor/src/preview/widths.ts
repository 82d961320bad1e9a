import { PHONE_WIDTH } from '@mermaid-press/figure'
import { page } from '../page.ts'
import type { DrawingMeta, DrawRequest } from '../protocol.ts'

/** Where the preview shows the diagram as being read. */
export type PreviewWidth = 'full' | 'column' | 'phone'

export const PREVIEW_WIDTHS: Record<PreviewWidth, { label: string; pixels?: number }> = {
  full: { label: 'Full size' },
  column: { label: 'Column', pixels: page.columnWidth },
  phone: { label: 'Phone', pixels: PHONE_WIDTH },
}

/** What to draw so as to see what the site's reader gets at this width. `own` is the fence's `fit=`. */
export function fitFor(width: PreviewWidth, own: DrawingMeta['fit']): Pick<DrawRequest, 'fit' | 'columnWidth'> {
  const fit = width === 'full' ? false : (own ?? page.fit)
  return { fit, columnWidth: width === 'phone' && page.isClientRoute ? PHONE_WIDTH : page.columnWidth }
}
