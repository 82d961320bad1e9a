import type { FontKey, Measurer } from '@mermaid-js/core/text'
import { remembered, split } from '@mermaid-press/graphics'

export type { FontKey, Measurer }

/** How text is measured, and which fonts the SVG then names. */
export interface Fonts {
  /** For a diagram that asks for none. */
  defaultFamilies: string
  familiesFor(asked: string): string
  /** Measures as a browser would. A page needs none, since Mermaid measures there with a canvas. */
  exact?: Measurer | undefined
  /** Set if the site has a font of its own, which Mermaid's tables know nothing of. */
  hasOwnFont?: boolean | undefined
}

const quoted = (family: string): string => {
  const name = family.replace(/["'\\]/g, '')
  return /^[a-z-]+$/i.test(name) ? name : `"${name}"`
}

/** For a page, where any font that the reader has can be measured. */
export const pageFonts = (defaultFamilies: string): Fonts => ({
  defaultFamilies,
  familiesFor: remembered((asked) =>
    split(asked || defaultFamilies, ',')
      .map(quoted)
      .join(),
  ),
})

/** Mermaid's tables hold Latin-1, and take East Asian characters to be square. They guess at the rest. */
const GUESSED = /[^\x20-\x7e\xa0-\xff\u3000-\u9fff\uac00-\ud7a3\uff00-\uff60]/
/** As a share of the font's size. Half of it goes to each side, where the least padding takes it up. */
const HARMLESS_EXCESS = 0.5

/** Measures as `used` did, and calls `onOverflow` for text that is really so much wider that it may leave its box. */
export function checkedMeasurer(used: Measurer, exact: Measurer, onOverflow: () => void): Measurer {
  return {
    id: used.id,
    metrics: (font) => used.metrics(font),
    width(text, font, style) {
      const width = used.width(text, font, style)
      if (GUESSED.test(text) && exact.width(text, font, style) - width > font.size * HARMLESS_EXCESS) onOverflow()
      return width
    },
  }
}
