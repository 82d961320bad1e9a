import type { Style } from '../css/style.ts'
import { floorToLayoutUnit } from '../text/font.ts'

export type Side = 'top' | 'right' | 'bottom' | 'left'

const NAMED_WIDTHS: Record<string, number> = { thin: 1, medium: 3, thick: 5 }

export function borderOf(style: Style, side: Side): number {
  if (/^(none|hidden)$/.test(style.own[`border-${side}-style`] ?? 'none')) return 0
  const name = `border-${side}-width`
  const width = NAMED_WIDTHS[style.get(name)] ?? style.pixels(name) ?? 0
  return width > 0 ? Math.max(1, Math.floor(width)) : 0
}

/** Border and padding. */
export const insetOf = (style: Style, side: Side): number =>
  borderOf(style, side) + floorToLayoutUnit(style.pixels(`padding-${side}`) ?? 0)

export const marginOf = (style: Style, side: Side): number => floorToLayoutUnit(style.pixels(`margin-${side}`) ?? 0)

export const across = (measure: typeof insetOf, style: Style): number =>
  measure(style, 'left') + measure(style, 'right')
export const down = (measure: typeof insetOf, style: Style): number => measure(style, 'top') + measure(style, 'bottom')

/** `width`, `min-height` and the like, as a size of the border box. */
export function borderBoxSize(style: Style, name: string, whole?: number): number | undefined {
  const size = style.pixels(name, whole)
  if (size === undefined) return undefined
  const insets = (name.endsWith('width') ? across : down)(insetOf, style)
  return style.get('box-sizing') === 'border-box'
    ? Math.max(floorToLayoutUnit(size), insets)
    : floorToLayoutUnit(size) + insets
}

export function clamp(size: number, style: Style, axis: 'width' | 'height', whole?: number): number {
  const most = borderBoxSize(style, `max-${axis}`, whole) ?? size
  return Math.max(Math.min(size, most), borderBoxSize(style, `min-${axis}`, whole) ?? 0)
}
