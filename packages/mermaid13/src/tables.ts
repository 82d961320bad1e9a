import { remembered } from '@mermaid-press/graphics'
import { type Font, likelyWidth, metricsOf, type Typefaces, textWidth } from '@mermaid-press/typefaces'
import type { FontKey, Fonts } from './fonts.ts'

/** The bits of Mermaid's `StyleBits`. */
const [BOLD, ITALIC, MONO, SUBSCRIPT, SUPERSCRIPT] = [1, 2, 4, 8, 16]
const SMALLER = 1.2

/** Mermaid's tables hold Latin-1, and take East Asian characters to be square. They guess at the rest. */
const GUESSED = /[^\x20-\x7e\xa0-\xff\u3000-\u9fff\uac00-\ud7a3\uff00-\uff60]/
/** As a share of the font's size. Half of it goes to each side, where the least padding takes it up. */
const HARMLESS_EXCESS = 0.5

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
    overflows: (text, font, assumedWidth) =>
      GUESSED.test(text) && likelyWidth(text, fontOf(font, 0)) - assumedWidth > font.size * HARMLESS_EXCESS,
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
