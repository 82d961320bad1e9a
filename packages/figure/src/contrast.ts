/** Red, green and blue from 0 to 255, and alpha from 0 to 1. */
export type Rgba = readonly [number, number, number, number]

/** What `top` looks like when painted on an opaque `bottom`. */
export function over(top: Rgba, bottom: Rgba): Rgba {
  const mix = (channel: 0 | 1 | 2): number => top[channel] * top[3] + bottom[channel] * (1 - top[3])
  return [mix(0), mix(1), mix(2), 1]
}

const linear = (value: number): number => (value <= 10.31 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4)

/** WCAG's relative luminance, from 0 to 1. */
export const luminance = (color: Rgba): number =>
  0.2126 * linear(color[0]) + 0.7152 * linear(color[1]) + 0.0722 * linear(color[2])

/** WCAG's ratio, from 1 to 21, of text on an opaque background. */
export function contrastRatio(text: Rgba, background: Rgba): number {
  const ratio = (luminance(over(text, background)) + 0.05) / (luminance(background) + 0.05)
  return Math.max(ratio, 1 / ratio)
}

/** Whether white reads better on it than black. */
export const isDarkColor = (color: Rgba): boolean => luminance(color) < 0.179
