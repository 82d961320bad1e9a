import bidiFactory from 'bidi-js'
import { type Choice, type FontChooser, type FontStyle, fontStyleOf } from './fonts/choose.ts'
import { EMOJI_BOX } from './fonts/emoji.ts'
import type { Shape } from './shape.ts'

/** Text of one style, with the attributes of all the elements round it. */
interface Span {
  text: string
  attributes: Shape['attributes']
  style: FontStyle
  y: number
}

/** Text that is shaped as one, in one font, and the place where it starts. */
export interface Piece extends Span, Choice {
  x: number
  width: number
}

const bidi = bidiFactory()
const graphemes = new Intl.Segmenter()
const ANCHOR_SHARES: Record<string, number> = { middle: 0.5, end: 1 }

/** Sets a `<text>`, which the renderer has made one line, from left to right. */
export function piecesOf(line: Shape, fonts: FontChooser): Piece[] {
  const spans = spansOf(line, {}, { y: Number(line.attributes.y ?? 0) })
  const whole = spans.map(({ text }) => text).join('')
  const embedding = bidi.getEmbeddingLevels(whole, line.attributes.direction === 'rtl' ? 'rtl' : 'ltr')
  const isMixed = embedding.levels.some((level) => level > 0)
  const order = new Map(bidi.getReorderedIndices(whole, embedding).map((logical, visual) => [logical, visual]))

  const pieces: (Piece & { at: number })[] = []
  let at = 0
  for (const span of spans) {
    const isSpaced = 'letter-spacing' in span.attributes || 'word-spacing' in span.attributes
    // A shaper turns a word round by its script. Digits and punctuation among such words are put in order here.
    const joins = (text: string): boolean => !isSpaced && (!isMixed || /^\p{L}/u.test(text))
    let last: Piece | undefined
    for (const { segment } of graphemes.segment(span.text)) {
      const level = embedding.levels[at] ?? 0
      const text = (level % 2 === 1 && bidi.getMirroredCharacter(segment)) || segment
      const choice = fonts.choose(text, span.style)
      const continues = last?.font === choice.font && !choice.emoji && level === embedding.levels[at - 1]
      if (last && continues && joins(text) && joins(last.text)) last.text += text
      else last = pieces[pieces.push({ ...span, ...choice, text, at, x: 0, width: 0 }) - 1]
      at += segment.length
    }
  }
  pieces.sort((first, second) => (order.get(first.at) ?? 0) - (order.get(second.at) ?? 0))
  return placed(pieces, line)
}

function spansOf(element: Shape, outer: Shape['attributes'], pen: { y: number }): Span[] {
  const { dy = 0, ...own } = element.attributes
  const attributes = { ...outer, ...own }
  pen.y += Number(dy)
  return element.children.flatMap((child) =>
    typeof child === 'string'
      ? [{ text: child.replace(/[\t\n]/g, ' '), attributes, style: fontStyleOf(attributes.font), y: pen.y }]
      : spansOf(child, attributes, pen),
  )
}

function placed(pieces: Piece[], { attributes }: Shape): Piece[] {
  for (const piece of pieces) piece.width = widthOf(piece)
  const total = pieces.reduce((sum, { width }) => sum + width, 0)
  const share = ANCHOR_SHARES[attributes['text-anchor'] ?? ''] ?? 0
  let x = Number(attributes.x ?? 0) - total * (attributes.direction === 'rtl' ? 1 - share : share)
  for (const piece of pieces) {
    piece.x = x
    x += piece.width
  }
  return pieces
}

function widthOf({ text, font, emoji, style, attributes }: Piece): number {
  const spacing = (name: string): number => Number.parseFloat(attributes[`${name}-spacing`] ?? '0')
  const ems = emoji ? EMOJI_BOX.width : font.layout(text).advanceWidth / font.unitsPerEm
  return ems * style.size + spacing('letter') + (/^\s$/.test(text) ? spacing('word') : 0)
}
