import { contrastRatio, isDarkColor } from '@mermaid-press/figure'
import { fromOklch, parseColor, type Rgba, remembered, toHex, toOklch } from '@mermaid-press/graphics'

/** A colour that comes from the page is taken at its fallback. */
export const toRgba = (paint: string | undefined): Rgba | undefined =>
  paint === undefined
    ? undefined
    : parseColor(paint[0] === 'v' ? (/^var\([^,]*,(.*)\)$/.exec(paint)?.[1] ?? paint) : paint)

export const faded = (color: Rgba, opacity: number): Rgba =>
  opacity === 1 ? color : [color[0], color[1], color[2], color[3] * opacity]

/** Below this chroma, a colour is a grey. */
const GREY = 0.006
export const chromaOf = (color: Rgba): number => toOklch(color).chroma

/**
 * The counterpart of a bright fill on a dark page. As on a light page, the palest fills lie nearest to the page and
 * strong ones stand out, so fills that differed still do. A tint gains chroma, without which its hue would be lost.
 */
export const darkened = remembered((paint: string): string => {
  const color = toOklch(toRgba(paint) as Rgba)
  const lightness = Math.min(0.5, 0.26 + (1 - color.lightness) * 0.6 + color.chroma * 0.5)
  const chroma = color.chroma < GREY ? 0 : Math.min(0.14, color.chroma * 1.1 + Math.min(0.022, color.chroma))
  return toHex(fromOklch({ ...color, lightness, chroma }))
})

/** A bar or a slice with no label on it must still stand out, so it only loses its glare. */
export const dimmed = remembered((paint: string): string => {
  const color = toOklch(toRgba(paint) as Rgba)
  return toHex(fromOklch({ ...color, lightness: Math.min(color.lightness, 0.62 + (color.lightness - 0.7) * 0.2) }))
})

/**
 * The colour, as much lighter or darker as it must be to have `ratio` against `ground`. Dark ink on a dark ground
 * goes all the way to light ink, as a dark theme would have it.
 */
export function standingOut(color: Rgba, ground: Rgba, ratio: number, opacity: number): string {
  const own = toOklch(color)
  const step = isDarkColor(ground) ? 0.03 : -0.03
  const mirrored = step > 0 ? Math.max(own.lightness, 1.16 - own.lightness * (ratio > 4 ? 0.6 : 1)) : own.lightness
  let lightness = Math.min(own.chroma > 0.08 ? 0.74 : 0.94, mirrored)
  for (; lightness > 0 && lightness < 1; lightness += step) {
    const candidate = fromOklch({ ...own, lightness, alpha: 1 })
    if (contrastRatio(faded(candidate, opacity), ground) >= ratio) return toHex(candidate)
  }
  return step > 0 ? '#fff' : '#000'
}
