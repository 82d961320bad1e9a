import type { Face, Glyph } from './face.ts'
import type { Font } from './font.ts'
import { tableFace } from './table-face.ts'

const fixedFace = (advance: number, ascent: number, descent: number, ink: number[] = []): Face => ({
  ...{ unitsPerEm: 10000, ascent, descent, lineGap: 0, xHeight: 5000 },
  glyph: () => [advance, ...ink],
  kerning: () => 0,
})

/** Noto Color Emoji, which is wider than the emoji of Apple and as wide as those of Windows. */
export const EMOJI_FACE = fixedFace(12478, 9266, 2440, [0, -2477, 12478, 9266])

/** For characters in no table. A square leaves room for nearly any. */
const UNKNOWN_FACE = fixedFace(10000, 9280, 2360)

const SHOWN_AS_EMOJI = /\p{Emoji_Presentation}(?!\ufe0e)|\p{Emoji}\ufe0f|\u20e3|\p{Extended_Pictographic}\u200d/u
const EAST_ASIAN = /[\u2e80-\u9fff\uac00-\ud7ff\uf900-\ufaff\ufe30-\ufe4f\uff00-\uffef]/
export const SHAPED = /[\u0900-\u0fff\u1000-\u109f\u1200-\u139f\u1780-\u17ff]/

export const isEmoji = (cluster: string): boolean => SHOWN_AS_EMOJI.test(cluster)

/** The face that a typical system would draw a character with. */
export function faceFor(character: string, font: Font): [Face, Glyph] {
  for (const face of font.faces) {
    const glyph = face.glyph(character)
    if (glyph) return [face, glyph]
  }
  const tables = EAST_ASIAN.test(character)
    ? ['east-asian', 'symbols']
    : SHAPED.test(character)
      ? ['shaped']
      : ['symbols', 'east-asian']
  for (const table of tables) {
    const face = tableFace(font.bold ? `${table}-bold` : table)
    const glyph = face.glyph(character)
    if (glyph) return [face, glyph]
  }
  const face = /\p{Extended_Pictographic}/u.test(character) ? EMOJI_FACE : UNKNOWN_FACE
  return [face, face.glyph(character) as Glyph]
}
