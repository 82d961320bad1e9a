import { remembered } from '@mermaid-press/graphics'
import { type Font, metricsOf, type Typefaces, textWidth } from '@mermaid-press/typefaces'
import type { FontKey, Fonts } from './fonts.ts'

/** The bits of Mermaid's `StyleBits`. */
const [BOLD, ITALIC, MONO, SUBSCRIPT, SUPERSCRIPT] = [1, 2, 4, 8, 16]
const SMALLER = 1.2

/** Fonts that are measured from tables and from the site's files, and so alike on every machine. */
export function tableFonts(typefaces: Typefaces): Fonts {
  const fontOf = ({ family, size, weight }: FontKey, style: number): Font =>
    typefaces.font({
      families: style & MONO ? 'monospace' : family,
      size: style & (SUBSCRIPT | SUPERSCRIPT) ? size / SMALLER : size,
      weight: style & BOLD ? 700 : weight,
      italic: (style & ITALIC) !== 0,
    })
  return {
    defaultFamilies: typefaces.defaultFamilies,
    familiesFor: remembered((asked) => typefaces.familiesFor(asked)),
    hasOwnFont: typefaces.hasSiteFont,
    exact: {
      id: 'mermaid-press',
      width: (text, font, style) => textWidth(text, fontOf(font, style)),
      metrics(font) {
        const { ascent, descent } = metricsOf(fontOf(font, 0))
        return { ascent, descent, lineHeight: ascent + descent }
      },
    },
  }
}
