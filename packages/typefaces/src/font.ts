import type { Face } from './face.ts'

export interface Font {
  /** The CSS list of the families that have these metrics. */
  families: string
  /** The first gives the line its height; the rest are tried for characters that it lacks. */
  faces: Face[]
  bold: boolean
  size: number
  letterSpacing: number
  wordSpacing: number
}

export interface VerticalMetrics {
  ascent: number
  descent: number
  lineGap: number
  xHeight: number
}

/** Browsers round the ascent and the descent, each by itself. */
export function verticalMetrics(face: Face, size: number): VerticalMetrics {
  const scale = size / face.unitsPerEm
  return {
    ascent: Math.round(face.ascent * scale),
    descent: Math.round(face.descent * scale),
    lineGap: Math.round(face.lineGap * scale),
    xHeight: face.xHeight * scale,
  }
}

export const metricsOf = ({ faces, size }: Font): VerticalMetrics => verticalMetrics(faces[0] as Face, size)

/** Chromium cuts a font's size to hundredths, and FreeType to 64ths. */
export const usedFontSize = (size: number): number => floorToLayoutUnit(Math.floor(size * 100 + 1e-4) / 100)

// Chromium lays text out in 64ths of a pixel, and Mermaid wraps a label on an exact comparison.
export const ceilToLayoutUnit = (pixels: number): number => Math.ceil(pixels * 64 - 1e-4) / 64
export const floorToLayoutUnit = (pixels: number): number => Math.floor(pixels * 64 + 1e-4) / 64
