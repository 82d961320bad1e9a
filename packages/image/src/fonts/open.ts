import { readFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import { create, type Font } from 'fontkit'
import { adoptBitmaps } from './bitmaps.ts'

const opened = new Map<string, Font[]>()

/** The fonts in a file: several in a collection. */
export function readFonts(file: string): Font[] {
  const stored = readFileSync(file)
  const bytes = file.endsWith('.gz') ? gunzipSync(stored) : stored
  const found = create(bytes)
  return 'fonts' in found ? found.fonts : [adoptBitmaps(found, bytes)]
}

export function openFonts(file: string): Font[] {
  const fonts = opened.get(file) ?? readFonts(file)
  opened.set(file, fonts)
  return fonts
}

/** Joiners and selectors need no glyph. */
export const visibleCodePoints = (text: string): number[] =>
  Array.from(text.replace(/\p{Default_Ignorable_Code_Point}/gu, ''), (each) => each.codePointAt(0) ?? 0)

export const covers = (font: Font, text: string): boolean =>
  visibleCodePoints(text).every((point) => font.hasGlyphForCodePoint(point))
