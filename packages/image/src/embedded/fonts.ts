import type { Font } from 'fontkit'
import type { ConvertOptions } from '../contract.ts'
import { FontChooser, fontStyleOf, shippedFont } from '../fonts/choose.ts'
import { descendantsOf, type Shape } from '../shape.ts'

const STYLES = ['', '700 ', 'italic ', 'italic 700 '].map((face) => fontStyleOf(`${face}16px sans-serif`))

/** fontkit keeps the bytes that it read, though its types do not say so. */
const fileOf = (font: Font): Uint8Array => (font as Font & { stream: { buffer: Uint8Array } }).stream.buffer

/**
 * The font files for the text of an SVG image, and the characters that they lack. resvg sets a family that it does not
 * know in the first one, and has no colour emoji.
 */
export function fontsFor(root: Shape, options: ConvertOptions): { files: Uint8Array[]; missing: string[] } {
  const text = descendantsOf(root)
    .filter(({ tag }) => tag === 'text')
    .flatMap(descendantsOf)
    .flatMap(({ children }) => children.filter((child) => typeof child === 'string'))
    .join('')
    .replace(/\s/g, '')
  if (!text) return { files: [], missing: [] }

  const chooser = new FontChooser(options)
  const files = new Set(STYLES.map(shippedFont).map(fileOf))
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    const { font, emoji } = chooser.choose(segment, fontStyleOf())
    if (emoji) chooser.missing.add(segment)
    else files.add(fileOf(font))
  }
  return { files: [...files], missing: [...chooser.missing] }
}
