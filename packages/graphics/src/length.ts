import { SCREEN } from './screen.ts'

export const ROOT_FONT_SIZE = 16

const PIXELS: Record<string, number> = {
  '': 1,
  px: 1,
  pt: 4 / 3,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  rem: ROOT_FONT_SIZE,
  vw: SCREEN.width / 100,
  vh: SCREEN.height / 100,
}
const EMS: Record<string, number> = { em: 1, ex: 0.528, ch: 0.556 }

const LENGTH = /^\s*([+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?)([a-z]*|%)\s*$/i

/** Undefined for what is no length, and for a percentage with no `whole`. */
export function toPixels(value: string, fontSize: number, whole?: number): number | undefined {
  const found = LENGTH.exec(value)
  if (!found) return undefined
  const unit = (found[2] ?? '').toLowerCase()
  const factor = unit === '%' ? (whole ?? Number.NaN) / 100 : (PIXELS[unit] ?? (EMS[unit] ?? Number.NaN) * fontSize)
  return Number.isNaN(factor) ? undefined : Number(found[1]) * factor
}

export const isNumber = (value: string): boolean => value.trim() !== '' && Number.isFinite(Number(value))

/** SVG takes a bare number for pixels; HTML takes only 0. */
export const isLength = (value: string, inSvg: boolean): boolean =>
  toPixels(value, 1, 1) !== undefined && (inSvg || !isNumber(value) || Number(value) === 0)
