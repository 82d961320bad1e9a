import type { Mode } from '@mermaid-press/figure'
import { isCaret } from '../carets.ts'
import { leaves } from '../objects.ts'
import type { ThemeSettings } from '../options.ts'

const channels = (hex: string): number[] => {
  const digits = hex.length === 4 ? hex.replace(/\w/g, '$&$&') : hex
  return [1, 3, 5].map((start) => Number.parseInt(digits.slice(start, start + 2), 16))
}

/** `share` of the way from one hex colour to another. */
export function mix(from: string, to: string, share: number): string {
  const target = channels(to)
  const mixed = channels(from).map((value, index) => Math.round(value + ((target[index] ?? 0) - value) * share))
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`
}

/** The mode that variables say they were made for, by `darkMode` or by their `background`. */
export function declaredMode({ themeVariables }: ThemeSettings): Mode | undefined {
  const { darkMode, background } = themeVariables ?? {}
  if (typeof darkMode === 'boolean') return darkMode ? 'dark' : 'light'
  if (typeof background !== 'string' || !/^#([\da-f]{3}){1,2}$/i.test(background)) return
  const [red = 0, green = 0, blue = 0] = channels(background)
  return 0.299 * red + 0.587 * green + 0.114 * blue < 128 ? 'dark' : 'light'
}

const NOT_A_COLOR = /font|size|width|radius|weight|opacity|limit/i

const colorsOf = ({ themeVariables }: ThemeSettings): string[] =>
  [...leaves(themeVariables)].flatMap(([path, value]) =>
    typeof value === 'string' && !NOT_A_COLOR.test(String(path.at(-1))) ? value : [],
  )

const followsPage = (color: string): boolean => /var\(|light-dark\(/.test(color)

/** Carets and CSS variables do not count: they can follow the mode. */
export const hasFixedColors = (settings: ThemeSettings): boolean =>
  colorsOf(settings).some((color) => !isCaret(color) && !followsPage(color))

export const hasOnlyPageColors = (settings: ThemeSettings): boolean =>
  colorsOf(settings).some(followsPage) && !hasFixedColors(settings)
