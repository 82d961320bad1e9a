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
  /** Whether a text is really so much wider than Mermaid's tables say that it may leave its box. */
  overflows?(text: string, font: FontKey, assumedWidth: number): boolean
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
