import { remembered } from '@mermaid-press/graphics'
import type { Font } from 'fontkit'
import type { Face, Glyph } from './face.ts'
import { readFont } from './read.ts'

export interface FontFile {
  /** The least and the most that it offers: they differ in a variable font. */
  weights: [number, number]
  italic: boolean
  face(weight: number): Face
}

/** Reads TrueType, OpenType, WOFF and WOFF2. */
export async function readFontFile(file: string): Promise<FontFile> {
  const { create } = await import('fontkit')
  let font: Font
  try {
    const opened = create(readFont(file))
    font = 'fonts' in opened ? (opened.fonts[0] as Font) : opened
    font.glyphForCodePoint(32).advanceWidth
  } catch (cause) {
    throw new Error(`The font file ${file} cannot be read: ${(cause as Error).message}`, { cause })
  }
  const axis = font.variationAxes.wght
  const own = font['OS/2']?.usWeightClass ?? 400
  const faceAt = remembered((weight) => faceOf(axis ? font.getVariation({ wght: Number(weight) }) : font))
  return {
    weights: axis ? [axis.min, axis.max] : [own, own],
    italic: font.italicAngle !== 0 || font['OS/2']?.fsSelection.italic === true,
    face: (weight) => faceAt(String(axis ? Math.min(axis.max, Math.max(axis.min, weight)) : own)),
  }
}

function faceOf(font: Font): Face {
  const glyph = remembered((character: string): Glyph | undefined => {
    const codePoint = character.codePointAt(0) ?? 0
    if (!font.hasGlyphForCodePoint(codePoint)) return undefined
    const { advanceWidth, cbox } = font.glyphForCodePoint(codePoint)
    return cbox.maxX > cbox.minX ? [advanceWidth, cbox.minX, cbox.minY, cbox.maxX, cbox.maxY] : [advanceWidth]
  })
  // Laying out the pair also catches ligatures.
  const kerning = remembered((pair: string): number =>
    [...pair].reduce((rest, character) => rest - (glyph(character)?.[0] ?? 0), font.layout(pair).advanceWidth),
  )
  const { unitsPerEm, ascent, descent, lineGap } = font
  const xHeight = font.xHeight || (glyph('x')?.[4] ?? unitsPerEm / 2)
  return { unitsPerEm, ascent, descent: -descent, lineGap, xHeight, glyph, kerning: (a, b) => kerning(a + b) }
}
