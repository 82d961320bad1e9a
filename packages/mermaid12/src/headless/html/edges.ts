import { floorToLayoutUnit } from '@mermaid-press/typefaces'
import { perStyle, type Style } from '../css/style.ts'

export type Side = 'top' | 'right' | 'bottom' | 'left'

const NAMED_WIDTHS: Record<string, number> = { thin: 1, medium: 3, thick: 5 }

function measureSide(style: Style, side: Side): { border: number; inset: number; margin: number } {
  const name = `border-${side}-width`
  const isDrawn = !/^(none|hidden)$/.test(style.own[`border-${side}-style`] ?? 'none')
  const width = isDrawn ? (NAMED_WIDTHS[style.get(name)] ?? style.pixels(name) ?? 0) : 0
  const border = width > 0 ? Math.max(1, Math.floor(width)) : 0
  const inset = border + floorToLayoutUnit(style.pixels(`padding-${side}`) ?? 0)
  return { border, inset, margin: floorToLayoutUnit(style.pixels(`margin-${side}`) ?? 0) }
}

const sidesOf = perStyle((style) => ({
  top: measureSide(style, 'top'),
  right: measureSide(style, 'right'),
  bottom: measureSide(style, 'bottom'),
  left: measureSide(style, 'left'),
}))

export const borderOf = (style: Style, side: Side): number => sidesOf(style)[side].border
/** Border and padding. */
export const insetOf = (style: Style, side: Side): number => sidesOf(style)[side].inset
export const marginOf = (style: Style, side: Side): number => sidesOf(style)[side].margin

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
