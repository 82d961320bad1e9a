import type { ConvertOptions } from './contract.ts'
import { FontChooser } from './fonts/choose.ts'
import { type Piece, piecesOf } from './pieces.ts'
import { replaceAll, type Shape, shape } from './shape.ts'

const PAINT = /^(fill|stroke|paint-order)/
const WHOLE = /^(transform|opacity|filter|clip-path|mask|style)$/
/** In ems above the baseline. */
const DECORATIONS = { underline: -0.1, 'line-through': 0.3, overline: 0.9 }
const MOST_NAMED = 10

const picked = ({ attributes }: Pick<Shape, 'attributes'>, names: RegExp): Shape['attributes'] =>
  Object.fromEntries(Object.entries(attributes).filter(([name]) => names.test(name)))

/**
 * Sets all the text of a plain SVG. Converters choose a font for a whole line, know no colour emoji, and differ from
 * each other; so the text is set here, and `letters` draws each piece at the origin.
 */
export function setText(
  root: Shape,
  options: ConvertOptions,
  warnings: Set<string>,
  letters: (piece: Piece) => Shape[],
): void {
  const fonts = new FontChooser(options)
  replaceAll(root, 'text', (line) => [
    shape('g', picked(line, WHOLE), ...piecesOf(line, fonts).map((piece) => drawn(piece, letters))),
  ])
  if (fonts.missing.size === 0) return
  const hex = (cluster: string): string => (cluster.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')
  const named = [...fonts.missing].slice(0, MOST_NAMED).map((cluster) => `"${cluster}" (U+${hex(cluster)})`)
  const more = fonts.missing.size > MOST_NAMED ? ` and ${fonts.missing.size - MOST_NAMED} more` : ''
  warnings.add(`No font has ${named.join(', ')}${more}. Install one that does, such as Noto.`)
}

function drawn(piece: Piece, letters: (piece: Piece) => Shape[]): Shape {
  const { x, y, width, style, font, emoji, attributes } = piece
  const lines = Object.entries(DECORATIONS)
    .filter(([name]) => attributes['text-decoration']?.includes(name))
    .map(([, height]) => shape('rect', { y: -height * style.size, width, height: style.size / 14 }))
  const slant = style.italic && !emoji && font.italicAngle === 0 ? -0.25 : 0
  const content = emoji ? [shape('g', { transform: `scale(${style.size})` }, emoji)] : letters(piece)
  const transform = `matrix(1 0 ${slant} 1 ${x.toFixed(3)} ${y})`
  const group = shape('g', { ...picked(piece, PAINT), transform }, ...content, ...lines)
  return attributes.href ? shape('a', { href: attributes.href }, group) : group
}

export function outlinesOf({ text, font, style }: Piece): Shape[] {
  const { glyphs, positions } = font.layout(text)
  const unit = style.size / font.unitsPerEm
  let pen = 0
  const outlines = glyphs.map((glyph, index) => {
    const { xAdvance = 0, xOffset = 0, yOffset = 0 } = positions[index] ?? {}
    pen += xAdvance
    return glyph.path.transform(unit, 0, 0, -unit, (pen - xAdvance + xOffset) * unit, -yOffset * unit).toSVG()
  })
  return [shape('path', { d: outlines.join('') })]
}
