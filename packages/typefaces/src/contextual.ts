import type { Piece } from './shape.ts'

const OPENING = /[（［｛〈《「『【〔〖〘〚〝｟]/
const CLOSING = /[）］｝〉》」』】〕〗〙〛〞〟｠、。，．：；]/
/** The blank half of these is dropped at the end of a line that would otherwise be too long. */
export const CLOSING_BRACKET = /[）］｝〉》」』】〕〗〙〛〞〟｠]/
const MIDDLE = /[・\u3000]/

/** Where two full-width marks meet, the blank half of one is dropped. */
export function trimPunctuation(pieces: Piece[], size: number): void {
  for (const [index, piece] of pieces.entries()) {
    const before = pieces[index - 1]?.text ?? ''
    const after = pieces[index + 1]?.text ?? ''
    const trimmed = OPENING.test(piece.text)
      ? OPENING.test(before) || CLOSING.test(before) || MIDDLE.test(before) || /[\p{Ps}]/u.test(before)
      : CLOSING.test(piece.text) && (CLOSING.test(after) || MIDDLE.test(after) || /[\p{Pe}]/u.test(after))
    if (trimmed) piece.advance -= size / 2
  }
}

const ARABIC_LETTER = /(?=\p{L})[\u0620-\u06ff]/u
/** Alef, dal, reh, waw and their kin join only the letter before them. */
const ENDS_A_JOIN =
  /[\u0621-\u0625\u0627\u0629\u062f-\u0632\u0648\u0671-\u0677\u0688-\u0699\u06c0\u06c3-\u06cb\u06cd\u06cf\u06d2\u06d3\u06d5]/
const LAM = '\u0644'
const ALEF = /[\u0622\u0623\u0625\u0627]/

/** Gives each Arabic letter the width of the form that its neighbours call for. */
export function joinArabic(pieces: Piece[], size: number): void {
  const letters = pieces.filter(({ text }) => !/\p{Mn}/u.test(text))
  const joins = (first = '', second = ''): boolean =>
    ARABIC_LETTER.test(first) && !ENDS_A_JOIN.test(first) && ARABIC_LETTER.test(second) && second !== '\u0621'
  for (const [index, piece] of letters.entries()) {
    const { face, text } = piece
    const [before, after] = [letters[index - 1]?.text, letters[index + 1]?.text]
    const fromLast = joins(before, text)
    let units = face.forms?.(text)?.[(joins(text, after) ? 1 : 0) + (fromLast ? 2 : 0)]
    if (units === undefined) continue
    if (text === LAM && ALEF.test(after ?? '')) units = face.glyph(fromLast ? '\ufefc' : '\ufefb')?.[0] ?? units
    if (before === LAM && ALEF.test(text)) units = 0
    piece.advance = (units * size) / face.unitsPerEm
    piece.glyph = [units]
  }
}
