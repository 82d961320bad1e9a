import { remembered } from '@mermaid-press/graphics'
import { joinArabic, trimPunctuation } from './contextual.ts'
import type { Face, Glyph } from './face.ts'
import { EMOJI_FACE, faceFor, isEmoji, SHAPED } from './fallback.ts'
import type { Font } from './font.ts'

/** A character, or a sequence that makes one emoji. The pieces' texts add up to the text that was shaped. */
export interface Piece {
  text: string
  face: Face
  glyph: Glyph
  /** In pixels, with kerning and spacing. */
  advance: number
}

const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cc}]/u
const MAY_HOLD_EMOJI = /\p{Extended_Pictographic}|\p{Emoji_Presentation}|\u20e3/u
let graphemes: Intl.Segmenter | undefined

function unitsOf(text: string): Iterable<string> {
  if (!MAY_HOLD_EMOJI.test(text)) return text
  graphemes ??= new Intl.Segmenter('en')
  return Array.from(graphemes.segment(text)).flatMap(({ segment }) => (isEmoji(segment) ? segment : [...segment]))
}

function pieceOf(text: string, font: Font): Piece {
  const code = text.charCodeAt(0)
  const isPlain = text.length === 1 && code >= 32 && code < 127
  const primary = font.faces[0] as Face
  let found: [Face, Glyph]
  if (!isPlain && isEmoji(text)) found = [EMOJI_FACE, EMOJI_FACE.glyph(text) as Glyph]
  else if (!isPlain && INVISIBLE.test(text)) found = [primary, [0]]
  else found = faceFor(text, font)
  const [face, glyph] = found
  return { text, face, glyph, advance: ((glyph[0] ?? 0) * font.size) / face.unitsPerEm }
}

function scriptOf(character: string): string | undefined {
  if (character < '\u0370') return /\p{L}/u.test(character) ? 'latin' : undefined
  if (!/\p{L}/u.test(character)) return undefined
  return character < '\u0400' ? 'greek' : character < '\u0530' ? 'cyrillic' : 'other'
}

const shapers = new WeakMap<Font, (text: string) => readonly Readonly<Piece>[]>()

/** Mermaid measures each label several times, in each mode. */
export function shape(text: string, font: Font): readonly Readonly<Piece>[] {
  const shaper = shapers.get(font) ?? remembered((each) => shapeAnew(each, font), 500)
  shapers.set(font, shaper)
  return shaper(text)
}

function shapeAnew(text: string, font: Font): Piece[] {
  const pieces: Piece[] = []
  let last: Piece | undefined
  let script: string | undefined
  for (const unit of unitsOf(text)) {
    const piece = pieceOf(unit, font)
    const next = scriptOf(unit) ?? script
    // Spaces and punctuation go with the script before them, and each script is shaped by itself.
    const continues = next === (script ?? next)
    script = next
    if (last?.face === piece.face && continues) {
      last.advance += (piece.face.kerning(last.text, unit) * font.size) / piece.face.unitsPerEm
    }
    pieces.push(piece)
    last = piece
  }
  if (/[\u3000-\u301f\uff00-\uff60]/.test(text)) trimPunctuation(pieces, font.size)
  if (/[\u0620-\u06ff]/.test(text)) joinArabic(pieces, font.size)
  if (font.letterSpacing || font.wordSpacing) {
    for (const piece of pieces) piece.advance += font.letterSpacing + (piece.text === ' ' ? font.wordSpacing : 0)
  }
  return pieces
}

export const widthOf = (pieces: readonly Piece[]): number => pieces.reduce((sum, { advance }) => sum + advance, 0)

export const textWidth = (text: string, font: Font): number => widthOf(shape(text, font))

export function transformCase(text: string, transform: string): string {
  if (transform === 'uppercase') return text.toUpperCase()
  if (transform === 'lowercase') return text.toLowerCase()
  return transform === 'capitalize' ? text.replace(/(?<![\p{L}\d'’])\p{L}/gu, (first) => first.toUpperCase()) : text
}

/** The table for Indic scripts, Thai and their neighbours has this much room to spare, since they are not shaped. */
export const ROOM_FOR_SHAPING = 1.12

/** The width of a text without the room that is left for shaping. */
export function likelyWidth(text: string, font: Font): number {
  return shape(text, font).reduce(
    (sum, piece) => sum + piece.advance / (SHAPED.test(piece.text) ? ROOM_FOR_SHAPING : 1),
    0,
  )
}
