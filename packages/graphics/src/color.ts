import { colord, extend } from 'colord'
import names from 'colord/plugins/names'
import { remembered } from './remembered.ts'

extend([names])

/** Red, green and blue from 0 to 255, and alpha from 0 to 1. */
export type Rgba = readonly [number, number, number, number]

/** Undefined for what is no colour, and for colours that only a browser can work out. */
export const parseColor = remembered((value: string): Rgba | undefined => {
  const color = colord(value)
  if (!color.isValid()) return undefined
  const { r, g, b, a } = color.toRgb()
  return [r, g, b, a]
})

/** By a step of lightness in HSL, as Mermaid does it. */
export function lightened([r, g, b, a]: Rgba, step: number): Rgba {
  const color = colord({ r, g, b }).lighten(step).toRgb()
  return [color.r, color.g, color.b, a]
}

export function toHex(color: Rgba): string {
  const channels = color[3] < 1 ? [...color.slice(0, 3), color[3] * 255] : color.slice(0, 3)
  const digits = channels.map((channel) => Math.round(channel).toString(16).padStart(2, '0'))
  return `#${digits.map((pair) => (digits.every(([high, low]) => high === low) ? pair[0] : pair)).join('')}`
}

const BROWSER_COLOR = /^(hwb|(ok)?l(ab|ch)|color|color-mix|light-dark)\([\w\s.,%#/()+-]+\)$/

/** In its shortest form. */
export function normalizeColor(value: string): string | undefined {
  const lower = value.toLowerCase()
  if (lower === 'currentcolor' || BROWSER_COLOR.test(lower)) return lower
  const color = parseColor(lower)
  return color && toHex(color)
}
