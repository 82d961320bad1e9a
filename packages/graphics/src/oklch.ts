import type { Rgba } from './color.ts'

/** A colour by how it is seen. Lightness runs from 0 to 1, chroma from 0 to about 0.3, and the hue is in radians. */
export interface Oklch {
  lightness: number
  chroma: number
  hue: number
  alpha: number
}

const toLinear = (value: number): number => (value <= 10.31 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4)
const fromLinear = (value: number): number =>
  value <= 0.0031308 ? value * 3294.6 : 269.025 * value ** (1 / 2.4) - 14.025

// The matrices are those of CSS Color 4.
export function toOklch(color: Rgba): Oklch {
  const [red, green, blue] = [toLinear(color[0]), toLinear(color[1]), toLinear(color[2])]
  const long = Math.cbrt(0.4122215 * red + 0.5363325 * green + 0.051446 * blue)
  const medium = Math.cbrt(0.2119035 * red + 0.6806995 * green + 0.107397 * blue)
  const short = Math.cbrt(0.0883025 * red + 0.2817188 * green + 0.6299787 * blue)
  const a = 1.9779985 * long - 2.4285922 * medium + 0.4505937 * short
  const b = 0.025904 * long + 0.7827718 * medium - 0.8086758 * short
  const lightness = 0.2104543 * long + 0.7936178 * medium - 0.004072 * short
  return { lightness, chroma: Math.hypot(a, b), hue: Math.atan2(b, a), alpha: color[3] }
}

/** A colour that a screen cannot show loses chroma until it can, and keeps its lightness and hue. */
export function fromOklch({ lightness, chroma, hue, alpha }: Oklch): Rgba {
  const [a, b] = [chroma * Math.cos(hue), chroma * Math.sin(hue)]
  const long = (lightness + 0.3963378 * a + 0.2158038 * b) ** 3
  const medium = (lightness - 0.1055613 * a - 0.0638542 * b) ** 3
  const short = (lightness - 0.0894842 * a - 1.2914855 * b) ** 3
  const linear = [
    4.0767417 * long - 3.3077116 * medium + 0.2309699 * short,
    -1.268438 * long + 2.6097574 * medium - 0.3413194 * short,
    -0.0041961 * long - 0.7034186 * medium + 1.7076147 * short,
  ]
  if (chroma > 0.002 && linear.some((value) => value < -0.001 || value > 1.001)) {
    return fromOklch({ lightness, chroma: chroma * 0.9, hue, alpha })
  }
  const [red = 0, green = 0, blue = 0] = linear.map((value) => Math.round(fromLinear(Math.min(1, Math.max(0, value)))))
  return [red, green, blue, alpha]
}
