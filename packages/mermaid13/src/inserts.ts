import type { SvgFragment } from '@mermaid-js/core/text'

const CLASS = 'mermaid-press-insert-'

/**
 * The icons and formulas of one drawing. Mermaid's own SVG may hold no gradient, mask or clip of a plugin's, which
 * many icons need. So it gets an empty group for each, and the reader puts the markup there.
 */
export class Inserts {
  readonly #markups = new Map<string, string>()

  /** `color` takes the place of `currentColor`. Without it, the label's colour does. */
  placeholderFor(svg: string, color?: string): SvgFragment {
    const name = CLASS + this.#markups.size
    this.#markups.set(name, svg)
    return { tag: 'g', attrs: { class: name, color } } as SvgFragment
  }

  markupOf(className = ''): string | undefined {
    return this.#markups.get(className)
  }
}
